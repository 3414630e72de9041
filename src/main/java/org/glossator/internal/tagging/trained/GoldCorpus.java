package org.glossator.internal.tagging.trained;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.text.Conllu;
import org.glossator.internal.util.Problem;

/** The annotated sentences of a CoNLL-U file. Equal tokens are one object. */
public final class GoldCorpus {
    private static final int MOST_TOKENS = 5_000_000;
    private static final int LONGEST_CELL = 1000;

    private final List<List<Gold>> sentences = new ArrayList<>();
    private final Map<Gold, Gold> distinct = new HashMap<>();
    private int tokens;

    record Gold(String form, String lemma, Label label) {}

    private GoldCorpus() {}

    public static GoldCorpus read(Reader text, String name) throws IOException {
        GoldCorpus corpus = new GoldCorpus();
        Conllu.read(text, name, sentence -> corpus.add(sentence, name));
        if (corpus.sentences.isEmpty()) {
            throw Problem.failure(name + " has nothing to learn from: no token has a LEMMA, UPOS, XPOS or FEATS");
        }
        return corpus;
    }

    private void add(Conllu.Sentence sentence, String name) {
        List<Gold> row = sentence.words().stream()
                .map(cells -> distinct.computeIfAbsent(token(cells, name), same -> same))
                .toList();
        if (row.stream()
                .anyMatch(token -> !token.lemma().isEmpty() || !token.label().equals(Label.NONE))) {
            sentences.add(row);
            tokens += row.size();
        }
        if (tokens > MOST_TOKENS) {
            throw Problem.failure(name + " has more than the " + MOST_TOKENS + " tokens that can be trained on");
        }
    }

    private static Gold token(List<String> cells, String name) {
        String form = cells.get(Conllu.FORM);
        if (cells.subList(0, Conllu.FEATS + 1).stream().anyMatch(cell -> cell.length() > LONGEST_CELL)) {
            throw Problem.failure(name + " has a form, lemma or tag of over " + LONGEST_CELL + " characters");
        }
        try {
            // CONJ is the first edition's name for CCONJ.
            String upos = cell(cells, Conllu.UPOS).replaceFirst("^CONJ$", "CCONJ");
            Label label = new Label(
                    upos.isEmpty() ? "" : Pos.parse(upos).name(),
                    cell(cells, Conllu.XPOS),
                    Features.parse(cells.get(Conllu.FEATS)).toString());
            return new Gold(form, cell(cells, Conllu.LEMMA), label);
        } catch (Problem e) {
            throw Problem.failure(
                    name + ", at the word '" + form + "': " + e.getMessage() + "; other tag sets go in XPOS", e);
        }
    }

    private static String cell(List<String> cells, int column) {
        return cells.get(column).equals("_") ? "" : cells.get(column);
    }

    List<List<Gold>> sentences() {
        return sentences;
    }

    public int tokens() {
        return tokens;
    }

    /** As CoNLL-U that reads back to the same corpus. */
    void write(Appendable out) throws IOException {
        for (List<Gold> sentence : sentences) {
            int id = 0;
            for (Gold token : sentence) {
                Label label = token.label();
                out.append(String.valueOf(++id));
                for (String cell : List.of(token.form(), token.lemma(), label.upos(), label.xpos(), label.features())) {
                    out.append('\t').append(cell.isEmpty() ? "_" : cell);
                }
                out.append("\t_\t_\t_\t_\n");
            }
            out.append('\n');
        }
    }
}
