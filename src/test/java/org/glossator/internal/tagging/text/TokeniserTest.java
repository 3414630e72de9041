package org.glossator.internal.tagging.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.tagging.Token;
import org.glossator.internal.tagging.text.TokenRules.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokeniserTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            textBlock =
                    """
            ru => В 1990 г. Иван жил. Он из г. Тверь. => В 1990 г. | Иван жил . | Он из г. Тверь .
            ru => А. С. Пушкин и Л.Н.Толстой, т. е. классики. => А. С. Пушкин и Л.Н. Толстой , т. е. классики .
            ru => — Иди! — сказал он. — Кто-то ждёт... => — Иди ! — сказал он . | — Кто-то ждёт ...
            ru => Книги и т. д. Он (!) Петров. => Книги и т. д. | Он ( ! ) Петров .
            ru => «Да?!» Всё.Конец 1960-х. => « Да ?! » | Всё . | Конец 1960-х .
            bg => Г-н Иванов е по-добър: 3,5% за 1990-1995 г. => Г-н Иванов е по-добър : 3,5 % за 1990 - 1995 г.
            de => Am 3. Mai kam z. B. Anna. Sie war 30. Dann ging sie. => Am 3. Mai kam z. B. Anna . | Sie war 30 . | Dann ging sie .
            de => „Komm!“, rief er am 1.2.2020 um 18:30. Gut. :-) Ja => „ Komm ! “ , rief er am 1.2.2020 um 18:30 . | Gut . :-) | Ja
            en => I don’t use C++ at AT&T in the U.S. The end. => I do n’t use C++ at AT&T in the U.S. | The end .
            en => See (https://example.org/a?b=1). Or a.b@example.org, example.com. => See ( https://example.org/a?b=1 ) . | Or a.b@example.org , example.com .
            en => 1. Buy milk. 2. Go on 2020-01-02. => 1. Buy milk . | 2. Go on 2020-01-02 .
            en => all is small. so is this => all is small . | so is this
            sw => J. Nyerere alisema n.k. na mf. hivi. Ng'ombe! => J. Nyerere alisema n.k. na mf . hivi . | Ng'ombe !
            zh => 再见。你好！ => 再见 。 | 你好 ！
            """)
    void cuts(String language, String text, String expected) {
        assertThat(cut(language, text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bg", "de", "en", "ru", "es", "fr", "it", "nl", "pl", "pt", "sv"})
    void everyItemWorksInItsExample(String language) {
        List<GrammarFile.Line> lines = GrammarFile.read(language, TokenRules.FILE);
        assertThat(lines).isNotEmpty();
        for (GrammarFile.Line line : lines) {
            Kind kind = Kind.of(line);
            for (String item : line.cellsFrom(2)) {
                String typed = kind == Kind.OPENER ? Character.toUpperCase(item.charAt(0)) + item.substring(1) : item;
                String cut = cut(language, line.cell(1).replace("_", typed));
                String expected =
                        switch (kind) {
                            case LEADING, NUMBERING, WHOLE, ELIDED -> " " + item + " ";
                            case TRAILING -> " " + item + " | ";
                            case ORDINAL_AFTER, ORDINAL_BEFORE -> " 3. ";
                            case OPENER -> " . | " + typed;
                            case CLITIC -> " " + item.replace("-", "- ") + " ";
                            case SUSPENDING -> "- " + item;
                        };
                assertThat(cut).as(line.place()).contains(expected);
                if (kind != Kind.TRAILING && kind != Kind.OPENER) {
                    assertThat(cut).as(line.place()).doesNotContain(kind == Kind.SUSPENDING ? " - " : "|");
                }
            }
        }
    }

    @Test
    void onlyABlankLineEndsAParagraph() {
        assertThat(cut("en", "Title\r\n\r\nOne line\r\nGoes on")).isEqualTo("Title | One line Goes on");
    }

    @Test
    void cutsEndlessSentencesAndWords() {
        assertThat(Tokeniser.of("en").sentences("word ".repeat(700)))
                .extracting(List::size)
                .containsExactly(300, 300, 100);
        assertThat(Tokeniser.of("en").sentences("a-".repeat(2500) + "a").get(0))
                .allMatch(token -> token.form().length() <= Chunks.LONGEST);
    }

    @Test
    void losesNothingAndKeepsOffsetsOfAnyText() throws IOException {
        String[] pieces = "a|Я|Dr|3|.|.|-|'s|'| | |\n|!|(|)|»|,|:|@|www.|http://|/|😀|中|\u0301|und".split("\\|", -1);
        Random random = new Random(1);
        Tokeniser tokeniser = Tokeniser.of("de");
        for (int round = 0; round < 3000; round++) {
            String text =
                    random.ints(20, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());
            StringBuilder kept = new StringBuilder();
            tokeniser.sentences(new StringReader(text), (sentence, tokens) -> {
                assertThat(text.substring(tokens.get(0).start())).startsWith(sentence);
                for (Token token : tokens) {
                    assertThat(token.form()).isNotEmpty().isEqualTo(text.substring(token.start(), token.end()));
                    kept.append(token.form());
                }
            });
            assertThat(kept).hasToString(text.replaceAll("\\s", ""));
        }
    }

    private static String cut(String language, String text) {
        return Tokeniser.of(language).sentences(text).stream()
                .map(tokens -> tokens.stream().map(Token::form).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | "));
    }
}
