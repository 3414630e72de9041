package org.glossator.internal.features.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.analysis.entry.EntryWriter;
import org.glossator.internal.analysis.phrase.PhraseRules;
import org.glossator.internal.analysis.senses.BorrowedGlosses;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.index.About;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Source.Credit;
import org.glossator.internal.model.Standing;

/** What every format is written from: a language's words, their glosses and the credits. */
final class Contents {
    /** Stands in every export, and tells an earlier export from a file that must not be replaced. */
    static final String SIGNATURE = FileFormat.EXPORT_SIGNATURE;

    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");

    final LexiconView index;
    private final BorrowedGlosses borrowed;
    private final EntryWriter entries;

    Contents(LexiconView index) {
        this.index = index;
        this.borrowed = new BorrowedGlosses(index);
        this.entries = new EntryWriter(index, new PhraseRules(index.language()));
    }

    String language() {
        return index.language();
    }

    /** That of the first source with glosses. */
    Optional<String> glossLanguage() {
        return index.about().sources().stream()
                .flatMap(source -> Stream.ofNullable(source.credit().glossLanguage()))
                .map(code -> code.split("-", 2)[0])
                .filter(code -> code.matches("[a-z]{2,3}"))
                .findFirst();
    }

    String title() {
        return "Glossator " + language();
    }

    /** A corpus token may be a slip or a foreign word, so it has no place in a dictionary. */
    Stream<Lexeme> lexemes() {
        return index.lexemes().filter(lexeme -> lexeme.standing() != Standing.TOKEN);
    }

    /** The headline that a lookup shows, with the transcription. */
    String headline(Lexeme lexeme) {
        return oneLine(entries.heading(lexeme).withIpa());
    }

    /** The glosses that a lookup shows. */
    List<Gloss> glosses(Lexeme lexeme) {
        return borrowed.of(lexeme);
    }

    /** Each way to write one of the lexeme's forms, with the cells that it fills; ё is also spelt е. */
    Map<String, Set<Features>> spellings(Lexeme lexeme) {
        Map<String, Set<Features>> spellings = new LinkedHashMap<>();
        for (Form form : lexeme.paradigm().forms(lexeme.lemma())) {
            for (String spelling : List.of(form.form(), folded(form.form()))) {
                spellings
                        .computeIfAbsent(spelling, key -> new LinkedHashSet<>())
                        .add(form.features());
            }
        }
        spellings.putIfAbsent(folded(lexeme.lemma()), Set.of(Features.NONE));
        spellings.remove(lexeme.lemma());
        return spellings;
    }

    private String folded(String word) {
        String key = index.folding().key(word);
        if (key.equals(Letters.lower(word)) || key.length() != word.length()) {
            return word;
        }
        char[] letters = key.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (Character.isUpperCase(word.charAt(i))) {
                letters[i] = Character.toUpperCase(letters[i]);
            }
        }
        return new String(letters);
    }

    static boolean isGuessed(Lexeme lexeme) {
        return lexeme.certainty() < 1;
    }

    /** What holds for the whole word, such as "noun, feminine"; never empty. */
    static String grammar(Lexeme lexeme) {
        Paradigm paradigm = lexeme.paradigm();
        StringJoiner words = new StringJoiner(", ").add(FeatureNames.describe(paradigm.pos()));
        String features = FeatureNames.describe(paradigm.features());
        if (!features.equals(FeatureNames.describe(Features.NONE))) {
            words.add(features);
        }
        String aspect = paradigm.features().get("Aspect");
        if ("Perf".equals(aspect) || "Imp".equals(aspect)) {
            words.add("Perf".equals(aspect) ? "perfective" : "imperfective");
        }
        return words.toString();
    }

    /** The signature, then a line for each source that was read. */
    List<String> credits() {
        List<String> lines = new ArrayList<>(List.of(SIGNATURE + " from these sources, whose licences apply to it:"));
        for (About.Contribution source : index.about().sources()) {
            if (source.problem() == null) {
                Credit credit = source.credit();
                lines.add(oneLine(credit.title() + " (licence: "
                        + Objects.requireNonNullElse(credit.licence(), "not stated") + ") "
                        + Objects.requireNonNullElse(credit.url(), "")));
            }
        }

        return lines;
    }

    static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ").strip();
    }
}
