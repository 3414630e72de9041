package org.glossator.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/** A sentence's stored text: each form ends in a line feed if a space follows it, and in a tab if none does. */
final class Sentence {
    private final String text;
    private final List<Integer> starts = new ArrayList<>();

    Sentence(BytesRef stored) {
        text = stored.utf8ToString();
        starts.add(0);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\t') {
                starts.add(i + 1);
            }
        }
    }

    static BytesRef stored(List<CorpusToken> words) {
        StringBuilder text = new StringBuilder();
        for (CorpusToken word : words) {
            text.append(word.form().replace('\n', ' ').replace('\t', ' ')).append(word.spaceAfter() ? '\n' : '\t');
        }
        return new BytesRef(text);
    }

    int size() {
        return starts.size() - 1;
    }

    /** Those of the tokens that the sentence has. */
    List<String> forms(int from, int to) {
        List<String> forms = new ArrayList<>();
        for (int i = Math.max(0, from); i < Math.min(to, size()); i++) {
            forms.add(text.substring(starts.get(i), starts.get(i + 1) - 1));
        }
        return forms;
    }

    /** Those of the tokens that the sentence has, spaced as they were written. */
    String text(int from, int to) {
        return text.substring(starts.get(Math.max(0, from)), starts.get(Math.min(to, size())))
                .replace("\t", "")
                .replace('\n', ' ')
                .strip();
    }

    Hit hit(String corpus, int from, int to, int context) {
        return new Hit(corpus, text(from - context, from), text(from, to), text(to, to + context));
    }
}
