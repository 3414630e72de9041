package org.glossator.internal.features.expansion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsOfTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "«It IS», she said—twice… | it is she said twice",
                "ΟΔΟΣ Книга | οδος книга",
                "IŞIK İçin ılık | ışık için ılık",
                "İzmir IS big | izmir is big",
                "Don’t 'quote' ng'ombe well\u2011known a--b -c- | don't quote ng'ombe well-known a b c",
                "12 3rd mp3 ۱۲۳ 4,5% x² left | x left",
                "cafe\u0301 caf\u00E9 \u0301 | caf\u00E9 caf\u00E9",
                "किताबें। नहीं | किताबें नहीं",
                "می\u200Cروم، خانه\u200C\u200F؟ | می\u200Cروم خانه",
                "അവന്\u200D | അവന്\u200D",
                "Zei\u00ADtung a\u00A0b\u200Bc | zeitung a b c",
                "see (https://example.org/a) or me@example.org ❤\uFE0F | see or",
                "𞤀𞤣 col·legi | 𞤢𞤣 col·legi",
            })
    void keepsTheWordsAndNothingElse(String text, String words) {
        assertThat(WordsOfText.of(text)).containsExactly(words.split(" ", -1));
        assertThat(WordsOfText.of(words)).containsExactly(words.split(" ", -1));
    }

    @Test
    void leavesOutOverlongRuns() {
        String longest = "a".repeat(WordsOfText.LONGEST_WORD);
        assertThat(WordsOfText.of(longest + " " + longest + "a " + "b-".repeat(30_000) + " end"))
                .containsExactly(longest, "end");
        assertThat(WordsOfText.of("c".repeat(65_540) + " end")).containsExactly("end");
    }

    @Test
    void cutsNoWordOfALongLineWithoutSpaces() {
        assertThat(WordsOfText.of("seven,".repeat(30_000))).hasSize(30_000).containsOnly("seven");
    }

    @Test
    void ignoresATerminalsColours() {
        assertThat(WordsOfText.of("\033[1;31mRed\033[0m wine")).containsExactly("red", "wine");
    }

    @Test
    void saysWhyATextIsOfNoUse() {
        assertThatThrownBy(() -> WordsOfText.read(new StringReader(" \n"), "it"))
                .hasMessage("it is empty");
        assertThatThrownBy(() -> WordsOfText.read(new StringReader("1, 2!"), "it"))
                .hasMessage("it has no words");
        assertThatThrownBy(() -> WordsOfText.read(new StringReader("PK\3\4 ab\uFFFD"), "it"))
                .hasMessageContaining("binary");
        assertThatThrownBy(() -> WordsOfText.requireEnough(List.of("a", "b", "a"), "it"))
                .hasMessageContaining("too small")
                .hasMessageContaining("2 distinct words");
    }
}
