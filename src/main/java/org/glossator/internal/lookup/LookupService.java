package org.glossator.internal.lookup;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.languages.LanguageService;
import org.glossator.internal.languages.LanguageView;
import org.glossator.internal.languages.Views;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.store.HomeVersion;
import org.glossator.internal.util.Limits;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Explains words, for the command line, the routes, DICT and the library; the tagger and reports borrow its pipeline. */
public final class LookupService {
    private static final int LONGEST_SENTENCE = 1000;

    private final Views views;
    private final LanguageDetector detector;
    private final Function<LanguageView, Pipeline> pipelines;

    public LookupService(Views views, List<EvidenceSource> evidence, HomeVersion version, Consumer<String> warnings) {
        this.views = views;
        detector = new LanguageDetector(views);
        pipelines = view -> view.memo().get(this, () -> new Pipeline(view, evidence, version, warnings));
    }

    public Lookup lookup(@Nullable String language, String word, boolean withForms) {
        return lookup(language, word, null, withForms);
    }

    /** Explains the word where it first stands in the sentence, if there is one. A null language is detected. */
    public Lookup lookup(@Nullable String language, String word, @Nullable String sentence, boolean withForms) {
        List<Span> words = sentence == null ? List.of() : wordsOf(sentence);
        String query = Limits.query(word);
        String plain = Cleaning.plain(query);
        OptionalInt place = IntStream.range(0, words.size())
                .filter(at -> Cleaning.plain(words.get(at).word()).equalsIgnoreCase(plain))
                .findFirst();
        return using(language != null ? language : detector.detect(query, words), pipeline -> {
            List<Analysis> analyses = sentence == null || place.isEmpty()
                    ? pipeline.explainer().explain(query, withForms)
                    : new PlaceReader(pipeline, sentence, words, withForms)
                            .at(place.getAsInt())
                            .analyses();
            return new Lookup(
                    word, pipeline.language(), analyses, SourceTitles.of(analyses, pipeline.index(), languages()));
        });
    }

    static List<Span> wordsOf(String sentence) {
        if (sentence.codePointCount(0, sentence.length()) > LONGEST_SENTENCE) {
            throw Problem.badCall("the text is longer than " + LONGEST_SENTENCE + " characters");
        }
        return WordBreaks.words(sentence);
    }

    public LanguageDetector detector() {
        return detector;
    }

    public LanguageService languages() {
        return views.languages();
    }

    /** Lends the language's pipeline; see {@link Views#using}. */
    public <T> T using(String language, Function<Pipeline, T> action) {
        return views.using(language, pipelines.andThen(action));
    }

    /** As {@link #using}, for an action that cannot begin again. */
    public <T> T streaming(String language, Function<Pipeline, T> action) {
        return views.streaming(language, pipelines.andThen(action));
    }
}
