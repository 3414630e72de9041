package org.glossator.internal.service;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.lookup.PhraseFinder;
import org.glossator.internal.lookup.Span;
import org.glossator.internal.lookup.WordBreaks;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Standing;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/** Explains words where they stand in running text. A null language is detected from the text. */
public final class Texts {
    private static final int LONGEST_SENTENCE = 1000;
    private static final int MOST_EXPLAINED = 5000;
    private static final int SAMPLED_WORDS = 200;
    private static final double UNKNOWN_WORD = 22;

    private final Lexicons lexicons;
    private final Supplier<List<String>> ready;

    public record Place(
            String word, String language, int start, int end, @Nullable Span apart, List<Analysis> analyses) {}

    public record Word(boolean listed, @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Analysis> analyses) {}

    public record Text(String language, List<Span> words, Map<String, Word> lookups) {}

    Texts(Lexicons lexicons, Supplier<List<String>> ready) {
        this.lexicons = lexicons;
        this.ready = ready;
    }

    /** The longest entry that holds the character at the offset, or else the word that does. */
    public Place at(@Nullable String language, String text, int offset, boolean withForms) {
        checkSentence(text);
        if (offset < 0 || offset > text.length()) {
            throw Problem.badCall("the offset must be from 0 to " + text.length() + ", the length of the text");
        }
        List<Span> words = WordBreaks.words(text);
        int at = IntStream.range(0, words.size())
                .filter(i ->
                        words.get(i).start() <= offset && offset < words.get(i).end())
                .findFirst()
                .orElse(-1);
        String chosen = language != null ? language : detect(at < 0 ? words : inScriptOf(words.get(at), words));
        return lexicons.using(chosen, open -> {
            if (at < 0) {
                return new Place("", open.code(), offset, offset, null, List.of());
            }
            Explainer explainer = open.explainer.get();
            PhraseFinder.Found found = new PhraseFinder(explainer, text, words).at(at);
            Span span = found.span();
            List<Analysis> analyses = new InSentence(open, text, span.start(), span.end())
                    .fitted(lexicons.explain(open, span.word(), withForms));
            return new Place(span.word(), open.code(), span.start(), span.end(), found.apart(), analyses);
        });
    }

    /** A lookup of the word where it first stands in the sentence; a null sentence makes it a plain lookup. */
    public Answers.Lookup lookup(@Nullable String language, String word, @Nullable String sentence, boolean withForms) {
        if (sentence == null) {
            return lexicons.lookup(language, word, withForms);
        }
        checkSentence(sentence);
        List<Span> words = WordBreaks.words(sentence);
        Answers.Lookup plain = lexicons.lookup(language != null ? language : detect(words), word, withForms);
        return words.stream()
                .filter(span -> span.word().equalsIgnoreCase(word.strip()))
                .findFirst()
                .map(span -> lexicons.<List<Analysis>>using(
                        plain.language(),
                        open -> new InSentence(open, sentence, span.start(), span.end()).fitted(plain.analyses())))
                .map(analyses -> new Answers.Lookup(word, plain.language(), analyses))
                .orElse(plain);
    }

    private static void checkSentence(String text) {
        if (text.codePointCount(0, text.length()) > LONGEST_SENTENCE) {
            throw Problem.badCall("the text is longer than " + LONGEST_SENTENCE + " characters");
        }
    }

    /** Every word's place, and one answer for each distinct word; a brief one says only whether it is listed. */
    public Text whole(@Nullable String language, String text, boolean brief) {
        List<Span> words = WordBreaks.words(text);
        List<String> distinct = words.stream().map(Span::word).distinct().toList();
        if (!brief && distinct.size() > MOST_EXPLAINED) {
            throw Problem.badCall("the text has " + distinct.size() + " distinct words, and at most " + MOST_EXPLAINED
                    + " are explained at once; send it in parts, or ask with brief=true");
        }
        return lexicons.using(language == null ? detect(words) : language, open -> {
            Map<String, Word> lookups = new LinkedHashMap<>();
            for (String word : distinct) {
                TimeBudget.check();
                List<Analysis> analyses = brief ? null : lexicons.explain(open, word, false);
                lookups.put(word, new Word(isListed(open, word), analyses));
            }
            return new Text(open.code(), words, lookups);
        });
    }

    /** To be counted in a corpus is not to be listed: slips are counted too. */
    private static boolean isListed(OpenLanguage open, String word) {
        return open.index.withForm(key(open, word)).stream()
                .anyMatch(posting -> posting.lexeme().standing() != Standing.TOKEN);
    }

    private static String key(OpenLanguage open, String word) {
        return open.index.folding().key(Cleaning.plain(word));
    }

    /** The word first. A Russian word in an English sentence is not made English by its neighbours. */
    private static List<Span> inScriptOf(Span word, List<Span> words) {
        return Stream.concat(Stream.of(word), words.stream().filter(other -> script(other) == script(word)))
                .toList();
    }

    private static Character.UnicodeScript script(Span word) {
        return Character.UnicodeScript.of(
                word.word().codePoints().filter(Character::isLetter).findFirst().orElseThrow());
    }

    private String detect(List<Span> words) {
        List<String> distinct = words.stream().map(Span::word).distinct().toList();
        int stride = distinct.size() / SAMPLED_WORDS + 1;
        List<String> sample = IntStream.iterate(0, i -> i < distinct.size(), i -> i + stride)
                .mapToObj(distinct::get)
                .toList();
        return ready.get().stream()
                .map(code -> Map.entry(code, lexicons.<Double>using(code, open -> cost(open, sample))))
                .min(Comparator.comparingDouble(Map.Entry::getValue))
                .orElseThrow()
                .getKey();
    }

    /** The first word is explained in full, which decides where no language lists any of them. */
    private static double cost(OpenLanguage open, List<String> sample) {
        double listed = sample.stream()
                .mapToDouble(word -> Math.min(UNKNOWN_WORD, open.index.forms().cost(key(open, word))))
                .sum();
        return sample.isEmpty()
                ? 0
                : listed + Math.min(2 * UNKNOWN_WORD, open.explainer.get().cost(sample.get(0)));
    }
}
