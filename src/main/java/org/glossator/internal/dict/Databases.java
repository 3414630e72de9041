package org.glossator.internal.dict;

import static org.glossator.internal.dict.ReplyWriter.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glossator.internal.app.Application;
import org.glossator.internal.languages.LanguageStatus;
import org.glossator.internal.languages.LanguageStatus.SourceStatus;
import org.glossator.internal.lookup.CrossLanguageLookup;
import org.glossator.internal.lookup.Lookup;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.util.Problem;

/** A home's languages as DICT databases, with {@code *} for all of them and {@code !} for the first to answer. */
record Databases(Application app) {
    private static final double WORTH_SHOWING = 0.05;

    /** The heading is the parameters of status 151. */
    record Definition(String heading, List<String> lines) {}

    List<String> listing() {
        return app.languages().statuses().stream()
                .filter(LanguageStatus::ready)
                .map(Databases::title)
                .toList();
    }

    List<String> info(String database) {
        List<String> lines = new ArrayList<>();
        for (LanguageStatus language : named(database)) {
            lines.add(language.name() + ": " + language.lexemes() + " lexemes, " + language.forms() + " forms");
            for (SourceStatus source : language.sources()) {
                lines.add("");
                lines.add(source.id() + ": " + source.title());
                Stream.of(source.licence(), source.url())
                        .filter(detail -> detail != null)
                        .forEach(detail -> lines.add("  " + detail));
                if (source.problem() != null) {
                    lines.add("  (could not be read in full)");
                }
            }
            lines.add("");
        }
        return lines;
    }

    List<Definition> define(String database, String word) {
        return admitted(() -> definitions(database, word));
    }

    List<String> match(String database, String strategyName, String word) {
        return admitted(() -> matches(database, strategyName, word));
    }

    /** The answer is written afterwards, so that a client which does not read it holds no turn. */
    private <T> List<T> admitted(Supplier<List<T>> question) {
        List<T> answer = new ArrayList<>();
        app.admission().answer(() -> answer.addAll(question.get()));
        return answer;
    }

    private List<Definition> definitions(String database, String word) {
        List<LanguageStatus> languages = named(database);
        List<String> codes = languages.stream().map(LanguageStatus::language).toList();
        List<Lookup> answers = isWildcard(database)
                ? new CrossLanguageLookup(app.queries().lookups()).lookup(codes, word)
                : List.of(app.queries().lookups().lookup(codes.get(0), word, false));
        List<Definition> definitions = new ArrayList<>();
        for (Lookup answer : answers) {
            String title = title(languages.get(codes.indexOf(answer.language())));
            List<Analysis> analyses = answer.analyses();
            for (int i = 0; i < analyses.size(); i++) {
                Analysis analysis = analyses.get(i);
                if (i == 0 || analysis.confidence() >= WORTH_SHOWING || isDictionaryEntry(analysis)) {
                    definitions.add(new Definition(
                            quoted(analysis.lemma()) + " " + title,
                            Article.lines(analysis, answer.credit(List.of(analysis)))));
                }
            }
            if (database.equals("!")) {
                break;
            }
        }
        return definitions;
    }

    /** However rare a homograph is, whoever asks a dictionary may mean it. */
    private static boolean isDictionaryEntry(Analysis analysis) {
        return !analysis.guessed()
                && analysis.correction() == null
                && !analysis.glosses().isEmpty();
    }

    private List<String> matches(String database, String strategyName, String word) {
        List<LanguageStatus> languages = named(database);
        Strategy strategy = Strategy.named(strategyName);
        List<String> lines = new ArrayList<>();
        for (LanguageStatus language : languages) {
            strategy.forms(app, language.language(), word).stream()
                    .filter(form -> !isWildcard(database) || !strategy.isFarFetched(word, form))
                    .forEach(form -> lines.add(language.language() + " " + quoted(form)));
            if (database.equals("!") && !lines.isEmpty()) {
                break;
            }
        }
        return lines;
    }

    private List<LanguageStatus> named(String database) {
        List<LanguageStatus> named = app.languages().statuses().stream()
                .filter(language -> isWildcard(database) || language.language().equalsIgnoreCase(database))
                .toList();
        if (named.isEmpty()) {
            throw new Refusal(550, "no such database; SHOW DB lists them");
        }
        List<LanguageStatus> ready =
                named.stream().filter(LanguageStatus::ready).toList();
        if (ready.isEmpty()) {
            throw Problem.notReady(named.get(0).name() + " is not ready: "
                    + named.get(0).state().label());
        }
        return ready;
    }

    private static boolean isWildcard(String database) {
        return database.equals("*") || database.equals("!");
    }

    private static String title(LanguageStatus language) {
        return language.language() + " " + quoted("Glossator " + language.name());
    }
}
