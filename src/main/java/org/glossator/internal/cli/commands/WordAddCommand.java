package org.glossator.internal.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.cli.io.SideBySide;
import org.glossator.internal.features.ownwords.OwnWordService;
import org.glossator.internal.features.ownwords.OwnWordService.Candidate;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "add", description = "Add a word of your own, or change it. Without a choice, shows the likely tables.")
final class WordAddCommand implements Callable<Integer> {
    private static final int SHOWN_TABLES = 4;

    @ParentCommand
    private WordCommand parent;

    @Parameters(paramLabel = "LEMMA", description = "The word's dictionary form.")
    private String lemma = "";

    @Mixin
    private LanguageOption language;

    @Option(names = "--pos", paramLabel = "P", description = "Its part of speech, such as NOUN.")
    private @Nullable String pos;

    @Option(names = "--features", paramLabel = "F", description = "What holds for all its forms, as Gender=Masc.")
    private String features = "";

    @Option(names = "--meaning", paramLabel = "M", description = "In English. May be repeated.")
    private List<String> meanings = new ArrayList<>();

    @Option(names = "--choose", paramLabel = "N", description = "Take table N; 0 makes the word invariable.")
    private @Nullable Integer choice;

    @Option(names = "--like", paramLabel = "WORD", description = "Inflect it as this known word.")
    private @Nullable String like;

    @Override
    public Integer call() throws IOException {
        if (choice != null && like != null) {
            throw Problem.badCall("give --choose or --like, not both");
        }
        OwnWord invariable = new OwnWord(lemma, WordCommand.pos(pos), Features.parse(features), List.of(), meanings);
        try (Application app = parent.main.app()) {
            OwnWordService vocabulary = app.ownWords();
            OwnWordService.Words before = vocabulary.list(language.code);
            if (before.damage() != null) {
                before.damage().forEach(parent.main::warn);
            }
            OwnWord word = like != null
                    ? vocabulary.inflectedLike(language.code, invariable, like)
                    : chosen(invariable, vocabulary.candidates(language.code, invariable, SHOWN_TABLES));
            OwnWord earlier = before.words().stream()
                    .filter(other -> other.key().equals(word.key()))
                    .findFirst()
                    .orElse(null);
            OwnWord stored = earlier == null || !meanings.isEmpty()
                    ? word
                    : new OwnWord(word.lemma(), word.pos(), word.features(), word.forms(), earlier.meanings());
            vocabulary.put(language.code, stored, null);
            parent.main.out.println((earlier == null ? "added " : "changed ") + WordCommand.summary(stored));
        }
        return ExitCode.OK;
    }

    private OwnWord chosen(OwnWord invariable, List<Candidate> candidates) throws IOException {
        String range =
                "0 for invariable" + (candidates.isEmpty() ? "" : ", or 1 to " + candidates.size() + " for a table");
        String answer;
        if (choice != null) {
            answer = choice.toString();
        } else {
            show(candidates);
            answer = ask(range);
        }
        if (!answer.matches("[0-9]{1,9}") || Integer.parseInt(answer) > candidates.size()) {
            throw Problem.badCall("nothing was added: the choice must be " + range + ", not '" + answer + "'");
        }
        int number = Integer.parseInt(answer);
        return number == 0 ? invariable : candidates.get(number - 1).word();
    }

    private void show(List<Candidate> candidates) {
        if (candidates.isEmpty()) {
            parent.main.out.println("No known table fits this word.");
            return;
        }
        List<SideBySide.Column> columns = new ArrayList<>();
        for (Candidate candidate : candidates) {
            OwnWord word = candidate.word();
            List<String> heading = List.of(
                    (columns.size() + 1) + (candidate.like() == null ? "." : ". like " + candidate.like()),
                    WordCommand.percent(candidate.confidence()) + (word.pos() == null ? "" : " " + word.pos()),
                    String.join(" ", word.features().asMap().values()));
            columns.add(new SideBySide.Column(heading, word.forms()));
        }
        SideBySide.print(columns, parent.main.out);
        parent.main.out.println("* differs from table 1");
    }

    @SuppressWarnings("SystemConsoleNull") // With no terminal the question meets the end of input, which is handled.
    private String ask(String range) throws IOException {
        Invocation main = parent.main;
        main.out.flush();
        if (!main.in.equals(System.in) || System.console() == null) {
            throw Problem.badCall("nothing was added yet: repeat with --choose N (" + range + ") or --like WORD");
        }
        main.err.print("Choose " + range + ": ");
        main.err.flush();
        String answer = new BufferedReader(new InputStreamReader(main.in, UTF_8)).readLine();
        return answer == null ? "" : answer.strip();
    }
}
