package org.glossator.internal.cli.commands;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.features.ownwords.OwnWordService;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "word",
        description = "Add, list and remove your own words, and review guessed ones.",
        subcommands = WordAddCommand.class)
final class WordCommand {
    private static final int SHOWN_FORMS = 6;

    @ParentCommand
    Invocation main;

    @Command(name = "list", description = "List your own words.")
    void list(
            @Mixin LanguageOption language,
            @Option(names = "--json", description = "Write JSON, with whole tables.") boolean json) {
        try (Application app = main.app()) {
            OwnWordService.Words words = app.ownWords().list(language.code);
            Objects.requireNonNullElse(words.damage(), List.<String>of()).forEach(main::warn);
            if (json) {
                main.out.println(Json.write(words));
            } else {
                words.words().forEach(word -> main.out.println(summary(word)));
            }
        }
    }

    @Command(name = "remove", description = "Remove a word of your own.")
    void remove(
            @Parameters(paramLabel = "LEMMA", description = "The word.") String lemma,
            @Mixin LanguageOption language,
            @Option(names = "--pos", paramLabel = "P", description = "Needed when two words have the lemma.") @Nullable
                    String pos) {
        try (Application app = main.app()) {
            app.ownWords().remove(language.code, lemma, pos(pos));
            main.out.println("removed " + Terminal.plain(lemma));
        }
    }

    @Command(name = "review", description = "List imported headwords whose forms were guessed, least certain first.")
    void review(
            @Mixin LanguageOption language,
            @Option(names = "--limit", paramLabel = "N", defaultValue = "20", description = "Default: 20.") int limit,
            @Option(names = "--json", description = "Write JSON, with whole tables.") boolean json) {
        try (Application app = main.app()) {
            OwnWordService.Review review = app.ownWords().review(language.code, limit);
            if (json) {
                main.out.println(Json.write(review));
                return;
            }
            for (OwnWordService.Guessed guess : review.guesses()) {
                String word = line(new OwnWord.Key(guess.lemma(), guess.pos()), guess.forms());
                main.out.println(Terminal.plain(
                        percent(guess.confidence()) + "  " + word + "  " + Terminal.meanings(guess.glosses())));
            }
            main.err.println(
                    review.guesses().isEmpty() ? "no guess awaits review" : "'word add LEMMA' settles a guess");
        }
    }

    static @Nullable Pos pos(@Nullable String name) {
        return name == null || name.equals("_") ? null : Pos.parse(name);
    }

    static String percent(double confidence) {
        return String.format(Locale.ROOT, "%.0f%%", 100 * confidence);
    }

    static String summary(OwnWord word) {
        return (line(word.key(), word.forms()) + "  " + String.join("; ", word.meanings())).strip();
    }

    private static String line(OwnWord.Key word, List<Form> table) {
        List<String> forms = table.stream().map(Form::form).distinct().toList();
        String end = forms.size() > SHOWN_FORMS ? ", …]" : "]";
        return word + forms.stream().limit(SHOWN_FORMS).collect(Collectors.joining(", ", "  [", end));
    }
}
