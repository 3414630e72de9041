package org.glossator.internal.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.foreign.Neighbours;
import org.glossator.internal.app.Application;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.languages.Visibility;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Kind;
import org.glossator.internal.sources.RealHome;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Json;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The default languages on their real dictionaries, so that a changed weight or source cannot spoil answers unseen. */
class GoldenTest {
    private static final List<String> LANGUAGES = List.of("bg", "ru", "de", "en");

    private static Application app;

    /** All four, since each is asked about the foreign words of the others. */
    @BeforeAll
    static void open() {
        Path home = LANGUAGES.stream().map(RealHome::with).toList().get(0);
        app = Application.forCommand(Home.locate(home), Catalogue.standard(), line -> {});
        app.recipes().learn();
    }

    @AfterAll
    static void close() throws IOException {
        IOUtils.close(app);
    }

    @ParameterizedTest
    @FieldSource("LANGUAGES")
    void eachWordGetsItsLemmaFeaturesAndFirstMeaning(String language) throws IOException {
        List<GoldenFile.Row> rows = GoldenFile.read(language);
        List<String> misses = new ArrayList<>();
        for (GoldenFile.Row row : rows) {
            Analysis best = app.queries()
                    .lookups()
                    .lookup(language, row.word(), row.sentenceOrNull(), false)
                    .analyses()
                    .get(0);
            if (!row.fits(best)) {
                misses.add(row + " is "
                        + String.join(
                                " | ",
                                best.kind().label(),
                                best.lemma(),
                                best.features().toString(),
                                GoldenFile.firstMeaning(best)));
            }
        }

        assertThat(String.join("\n", misses)).isEmpty();
        boolean hasOldSpelling = !GrammarFile.read(language, "old-spelling.txt").isEmpty();
        assertThat(rows)
                .extracting(GoldenFile.Row::kind)
                .containsAll(Arrays.stream(Kind.values())
                        .filter(kind -> kind != Kind.ARCHAIC || hasOldSpelling)
                        .map(Kind::label)
                        .toList());
    }

    @ParameterizedTest
    @FieldSource("LANGUAGES")
    void skippingAnalysersChangesNothingThatIsShown(String language) throws IOException {
        List<String> words =
                GoldenFile.read(language).stream().map(GoldenFile.Row::word).toList();

        List<String> changed = app.languages().lend(language, Visibility.PUBLIC, view -> {
            Explainer skipping = new Explainer(view.index());
            Explainer thorough = Explainer.skippingNothing(view.index(), Neighbours.NONE);
            return words.stream()
                    .filter(word -> !Json.write(skipping.explain(word, false))
                            .equals(Json.write(thorough.explain(word, false))))
                    .toList();
        });

        assertThat(changed).isEmpty();
    }
}
