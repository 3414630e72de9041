package org.glossator.internal.lookup;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Standing;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/** Explains words where they stand in running text. A null language is detected from the text. */
public record TextService(LookupService lookups) {
    private static final int MOST_EXPLAINED = 5000;

    public record Place(
            String word,
            String language,
            int start,
            int end,
            @Nullable Span apart,
            List<Analysis> analyses,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> sources) {}

    public record TextWord(
            boolean listed, @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Analysis> analyses) {}

    public record Text(String language, List<Span> words, Map<String, TextWord> lookups) {}

    /** The longest entry that holds the character at the offset, or else the word that does. */
    public Place at(@Nullable String language, String text, int offset, boolean withForms) {
        List<Span> words = LookupService.wordsOf(text);
        if (offset < 0 || offset > text.length()) {
            throw Problem.badCall("the offset must be from 0 to " + text.length() + ", the length of the text");
        }
        int at = IntStream.range(0, words.size())
                .filter(i ->
                        words.get(i).start() <= offset && offset < words.get(i).end())
                .findFirst()
                .orElse(-1);
        if (at < 0) {
            return new Place(
                    "",
                    lookups.using(languageOf(language, words), Pipeline::language),
                    offset,
                    offset,
                    null,
                    List.of(),
                    Map.of());
        }
        return lookups.using(
                language != null
                        ? language
                        : lookups.detector().detect(words.get(at).word(), words),
                pipeline -> {
                    PlaceReader.Reading found = new PlaceReader(pipeline, text, words, withForms).at(at);
                    Span span = found.span();
                    List<Analysis> analyses = found.analyses();
                    return new Place(
                            span.word(),
                            pipeline.language(),
                            span.start(),
                            span.end(),
                            found.apart(),
                            analyses,
                            SourceTitles.of(analyses, pipeline.index(), lookups.languages()));
                });
    }

    /** Every word's place, and one answer for each distinct word; a brief one says only whether it is listed. */
    public Text whole(@Nullable String language, String text, boolean brief) {
        List<Span> words = WordBreaks.words(text);
        List<String> distinct = words.stream().map(Span::word).distinct().toList();
        if (!brief && distinct.size() > MOST_EXPLAINED) {
            throw Problem.badCall("the text has " + distinct.size() + " distinct words, and at most " + MOST_EXPLAINED
                    + " are explained at once; send it in parts, or ask with brief=true");
        }
        return lookups.using(languageOf(language, words), pipeline -> {
            Map<String, TextWord> answers = new LinkedHashMap<>();
            for (String word : distinct) {
                TimeBudget.check();
                List<Analysis> analyses = brief ? null : pipeline.explainer().explain(word, false);
                answers.put(word, new TextWord(isListed(pipeline.index(), word), analyses));
            }
            return new Text(pipeline.language(), words, answers);
        });
    }

    private String languageOf(@Nullable String asked, List<Span> words) {
        return asked != null ? asked : lookups.detector().detect(words);
    }

    /** To be counted in a corpus is not to be listed: slips are counted too. */
    static boolean isListed(LexiconView index, String word) {
        return index.withForm(index.folding().key(Cleaning.plain(word))).stream()
                .anyMatch(posting -> posting.lexeme().standing() != Standing.TOKEN);
    }
}
