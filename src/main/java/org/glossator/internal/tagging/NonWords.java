package org.glossator.internal.tagging;

import java.util.regex.Pattern;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Reads the tokens that need no lexicon: punctuation, symbols, numbers and addresses. */
final class NonWords {
    private static final int LONGEST_WORD = 64;
    private static final Pattern SYMBOL = Pattern.compile("[\\p{Sc}\\p{Sm}\\p{So}%‰§#&°][^\\p{L}\\p{N}]*");
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\p{N}[\\p{N}\\p{Zs}.,:/'–-]*");
    private static final Pattern ADDRESS = Pattern.compile("(?:https?://|www\\.).+|[^@]+@[^@]+\\.\\p{L}+");
    /** As text that was taken from web pages has them. */
    private static final Pattern ESCAPED_QUOTES = Pattern.compile("(?:&(?:#3[49]|quot|apos|[lr]aquo|[lr][sd]quo);)+");

    private static final Features CARDINAL = Features.parse("NumType=Card");

    private NonWords() {}

    /** Null for a word. */
    static @Nullable Reading read(String token) {
        if (!token.isEmpty() && token.length() <= LONGEST_WORD && Letters.isPlainWord(token)) {
            return null;
        }
        if (token.codePoints().noneMatch(Character::isLetterOrDigit)) {
            return as(token, SYMBOL.matcher(token).matches() ? Pos.SYM : Pos.PUNCT, Features.NONE);
        }
        if (token.length() <= LONGEST_WORD && ESCAPED_QUOTES.matcher(token).matches()) {
            return as(token, Pos.PUNCT, Features.NONE);
        }
        if (token.length() > LONGEST_WORD) {
            return as(token, Pos.X, Features.NONE);
        }
        if (NUMBER.matcher(token).matches()) {
            return as(token, Pos.NUM, CARDINAL);
        }
        return ADDRESS.matcher(token).matches() ? as(token, Pos.SYM, Features.NONE) : null;
    }

    private static Reading as(String token, Pos pos, Features features) {
        return new Reading(token, pos, null, features, 1, pos != Pos.X);
    }
}
