package org.glossator.internal.tagging;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.util.BoundedCache;

/** What a token may be, out of context: one reading for each cell that holds it, likeliest first, never none. */
public final class Readings {
    /** Counted in bytes, roughly, since an unknown word has dozens of readings and a token may be long. */
    private static final int BYTES_A_TOKEN = 130;

    private static final int BYTES_A_READING = 50;

    /** After these a capital may be that of a new sentence or a title. */
    private static final Set<String> OPENING =
            Set.of(".", "!", "?", ":", "…", "...", "\"", "„", "“", "«", "»", "-", "–", "—");

    private final WordReadings words;
    private final BoundedCache<String, List<Reading>> remembered;

    public Readings(Explainer explainer) {
        this(explainer, BoundedCache.SMALL);
    }

    public Readings(Explainer explainer, long cacheBytes) {
        this.words = new WordReadings(explainer);
        this.remembered = new BoundedCache<>(
                cacheBytes,
                (key, known) -> BYTES_A_TOKEN + Character.BYTES * key.length() + BYTES_A_READING * known.size());
    }

    /** For a token whose place is unknown, so that its capital proves nothing. */
    public List<Reading> of(String token) {
        return of(token, true);
    }

    /** The readings of each token, with a capital in the middle of the sentence taken as the sign of a name. */
    public List<List<Reading>> inSentence(List<String> sentence) {
        boolean[] openers = openers(sentence);
        List<List<Reading>> readings = new ArrayList<>();
        for (int at = 0; at < sentence.size(); at++) {
            readings.add(of(sentence.get(at), openers[at]));
        }
        return readings;
    }

    /** Marks the tokens that any word would begin with a capital: the first word, and those after a colon or quote. */
    public static boolean[] openers(List<String> sentence) {
        boolean[] openers = new boolean[sentence.size()];
        boolean hasBegun = false;
        for (int at = 0; at < openers.length; at++) {
            openers[at] = !hasBegun || OPENING.contains(sentence.get(at - 1));
            hasBegun = hasBegun || sentence.get(at).codePoints().anyMatch(Character::isLetterOrDigit);
        }
        return openers;
    }

    private List<Reading> of(String token, boolean opens) {
        boolean hidesCase = opens && !token.isEmpty() && Character.isUpperCase(token.charAt(0));
        String key = (hidesCase ? "^" : " ").concat(token);
        List<Reading> known = remembered.get(key);
        if (known == null) {
            known = words.of(token, hidesCase);
            remembered.put(key, known);
        }
        return known;
    }
}
