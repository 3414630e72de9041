package org.glossator.internal.sources;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glossator.internal.formats.core.CoreFiles;
import org.glossator.internal.formats.core.CoreLine;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.Posting;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the core dictionaries against the real morphologies. */
class CoreMorphologyTest {
    static List<String> languages() {
        String named = System.getProperty("glossator.cores");
        return named == null ? Catalogue.standard().defaultLanguages() : List.of(named.split(",", -1));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everyLemmaIsInTheMorphologyOrBringsItsForms(String language) throws IOException {
        List<CoreLine> lines = new ArrayList<>();
        for (CoreFiles.CoreFile file : CoreFiles.of(language)) {
            lines.addAll(file.lines());
        }
        List<String> faults = RealHome.index(language, index -> lines.stream()
                .flatMap(line ->
                        fault(line, index).map(fault -> line.place() + " " + line.word() + ": " + fault).stream())
                .toList());
        assertThat(String.join("\n", faults)).isEmpty();
    }

    private static Optional<String> fault(CoreLine line, LexiconView index) {
        String key = index.folding().key(line.word());
        List<Lexeme> holders = index.withForm(key).stream()
                .map(Posting::lexeme)
                .filter(lexeme -> Pos.areAlike(lexeme.paradigm().pos(), line.pos()))
                .toList();
        String lemma = line.formOf();
        if (lemma != null) {
            return holders.stream().anyMatch(lexeme -> isSpelt(lexeme, lemma, index))
                    ? Optional.empty()
                    : Optional.of("it is no form of " + lemma + ", but of " + lemmas(holders));
        }
        List<Lexeme> own = holders.stream()
                .filter(lexeme -> isSpelt(lexeme, line.word(), index))
                .toList();
        if (own.stream().allMatch(lexeme -> index.glosses(lexeme).stream()
                .noneMatch(gloss -> gloss.source().equals("core")))) {
            return Optional.of("its senses reach no lexeme");
        }
        if (own.stream().anyMatch(lexeme -> lexeme.formSources() != 0)) {
            return Optional.empty();
        }
        List<Lexeme> others =
                holders.stream().filter(lexeme -> lexeme.formSources() != 0).toList();
        if ((line.pos() == Pos.PRON || line.pos() == Pos.DET) && !others.isEmpty()) {
            return Optional.of("it needs form-of=, being a form of " + lemmas(others));
        }
        return !inflects(line) || own.stream().anyMatch(lexeme -> lexeme.standing() == Standing.INFLECTED)
                ? Optional.empty()
                : Optional.of("the morphology lacks it, so it needs a like= that fits, or indecl");
    }

    /** Phrases, combining forms and abbreviations have no table, and a name's is guessed. */
    private static boolean inflects(CoreLine line) {
        return line.details().containsKey(Detail.LIKE)
                || (line.pos() != Pos.PROPN
                        && !line.details().containsKey(Detail.SHORT_FOR)
                        && line.word().matches("\\p{L}+(?:-\\p{L}+)*"));
    }

    private static boolean isSpelt(Lexeme lexeme, String lemma, LexiconView index) {
        return index.folding().casedKey(lexeme.lemma()).equals(index.folding().casedKey(lemma));
    }

    private static List<String> lemmas(List<Lexeme> lexemes) {
        return lexemes.stream().map(Lexeme::lemma).distinct().toList();
    }
}
