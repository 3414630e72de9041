package org.glossator.internal.analysis.foreign;

import java.lang.Character.UnicodeScript;
import java.util.EnumMap;
import java.util.Map;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Letters;

/** The script in which a lexicon is written. */
public record Script(UnicodeScript main) {
    private static final int SAMPLES = 21;

    public static Script of(LexiconView index) {
        return new Script(commonest(String.join("", index.sampleLemmas(SAMPLES))));
    }

    /** Of the text's letters; {@code UNKNOWN} when it has none. */
    static UnicodeScript commonest(String text) {
        if (Letters.isPlainWord(text)) {
            int cyrillic = 0;
            for (int at = 0; at < text.length(); at++) {
                cyrillic += Letters.isCyrillic(text.charAt(at)) ? 1 : 0;
            }
            if (2 * cyrillic != text.length()) {
                return 2 * cyrillic > text.length() ? UnicodeScript.CYRILLIC : UnicodeScript.LATIN;
            }
        }
        Map<UnicodeScript, Integer> letters = new EnumMap<>(UnicodeScript.class);
        text.codePoints().filter(Character::isLetter).forEach(letter -> letters.merge(family(letter), 1, Integer::sum));
        return letters.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(UnicodeScript.UNKNOWN);
    }

    /** Japanese mixes three scripts. */
    private static UnicodeScript family(int letter) {
        UnicodeScript script = UnicodeScript.of(letter);
        return script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA ? UnicodeScript.HAN : script;
    }

    public boolean isUsedFor(String word) {
        return commonest(word) == main;
    }
}
