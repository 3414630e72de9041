package org.glossator.internal.grammar;

import org.glossator.internal.model.Letters;

/** Makes the key under which a word is indexed and sought, by the {@code fold} lines of {@code letters.txt}. */
public final class Folding {
    /** Only makes letters small. */
    public static final Folding NONE = new Folding("", "");

    private final String from;
    private final String to;

    private Folding(String from, String to) {
        this.from = from;
        this.to = to;
    }

    public static Folding of(String language) {
        StringBuilder from = new StringBuilder();
        StringBuilder to = new StringBuilder();
        for (GrammarFile.Line line : GrammarFile.read(language, "letters.txt")) {
            if (line.cell(0).equals("fold")) {
                from.append(line.letter(1));
                to.append(line.letter(2));
            }
        }
        return new Folding(from.toString(), to.toString());
    }

    /** The key of a word that is already composed and free of stress marks. */
    public String key(String word) {
        String key = Letters.lower(word);
        for (int i = 0; i < from.length(); i++) {
            key = key.replace(from.charAt(i), to.charAt(i));
        }
        return key;
    }

    /** What a small letter is in a key. */
    public char letter(char small) {
        int at = from.indexOf(small);
        return at < 0 ? small : to.charAt(at);
    }

    /** The key, but with the word's first capital, which tells Essen from essen. */
    public String casedKey(String word) {
        return Letters.isCapitalised(word) ? Letters.capitalised(key(word)) : key(word);
    }
}
