package org.glossator.internal.tagging.text;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import org.glossator.internal.util.Problem;

/** The formats that are read as a stream of sentences. */
public enum TextFormat {
    TEXT,
    CONLLU;

    /** CoNLL-U if the first line that is neither blank nor a comment is a row. */
    public static TextFormat detect(String beginning) {
        return beginning
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .limit(1)
                        .anyMatch(Conllu::isRow)
                ? CONLLU
                : TEXT;
    }

    /** Hands on each sentence as it ends; {@code name} stands for the input in errors. */
    public void read(String language, Reader text, String name, Consumer<Passage> passages) throws IOException {
        if (this == TEXT) {
            int[] number = {0};
            Tokeniser.of(language)
                    .sentences(text, (sentence, tokens) -> passages.accept(Passage.of(++number[0], sentence, tokens)));
            return;
        }
        int[] start = {0};
        Conllu.read(text, name, sentence -> {
            if (start[0] > Integer.MAX_VALUE - 2 * Conllu.MOST_CHARACTERS) {
                throw Problem.failure(name + " holds more than two thousand million characters; split it");
            }
            Passage passage = Passage.of(sentence, start[0]);
            start[0] += passage.text().length() + 1;
            passages.accept(passage);
        });
    }
}
