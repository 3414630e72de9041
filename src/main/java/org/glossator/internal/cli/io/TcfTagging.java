package org.glossator.internal.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.glossator.internal.app.Application;
import org.glossator.internal.features.tagging.Stages;
import org.glossator.internal.features.tagging.Stages.Stage;
import org.glossator.internal.tagging.tcf.Tcf;
import org.glossator.internal.tagging.text.Conllu;
import org.glossator.internal.tagging.text.Passage;
import org.glossator.internal.tagging.text.TaggedSentence;
import org.glossator.internal.tagging.text.TextFormat;
import org.glossator.internal.util.Json;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** The {@code tag} command when either side is TCF, whose layers cannot be streamed. */
public record TcfTagging(Application app, String language, TextInput source, @Nullable String encoding) {
    private static final int MOST_TOKENS = 50_000;

    public void run(String from, String to, Writer out) throws IOException {
        app.languages().require(language);
        Stages stages = app.queries().stages(MOST_TOKENS);
        try {
            write(stages, read(stages, from), to, out);
        } catch (Problem problem) {
            throw problem.type() == Problem.Type.BAD_CALL
                    ? Problem.failure(source.name + ": " + problem.getMessage(), problem)
                    : problem;
        }
    }

    private static void write(Stages stages, Stages.Document document, String to, Writer out) throws IOException {
        switch (to) {
            case "tcf" -> stages.writeTcf(document, Stage.LEMMAS, out);
            case "json" -> {
                for (TaggedSentence sentence : stages.tagged(document)) {
                    out.write(Json.write(sentence.shown()) + "\n");
                }
            }
            default -> {
                for (Conllu.Sentence sentence : stages.conllu(document, Stage.LEMMAS)) {
                    out.write(Conllu.write(sentence));
                }
            }
        }
    }

    private Stages.Document read(Stages stages, String from) throws IOException {
        if (from.equals("tcf")) {
            try (InputStream in = Files.newInputStream(source.path)) {
                return stages.read(language, Tcf.read(in, encoding));
            }
        }
        if (Files.size(source.path) > Tcf.MOST_BYTES) {
            throw Problem.badCall("more than " + Tcf.MOST_BYTES + " bytes cannot become one TCF; split it");
        }
        StringWriter text = new StringWriter();
        try (Reader in = source.open()) {
            in.transferTo(text);
        }
        Stages.Document given =
                stages.read(language, from.equals("text") ? TextFormat.TEXT : TextFormat.CONLLU, text.toString());
        return new Stages.Document(
                given.language(),
                given.text(),
                given.passages().stream().map(TcfTagging::untagged).toList(),
                null);
    }

    /** The command tags CoNLL-U afresh, whatever it writes. */
    private static Passage untagged(Passage passage) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> given : passage.conllu().rows()) {
            List<String> row = new ArrayList<>(given);
            Collections.fill(row.subList(Conllu.LEMMA, Conllu.FEATS + 1), "_");
            rows.add(row);
        }
        return new Passage(passage.text(), passage.start(), passage.tokens(), new Conllu.Sentence(List.of(), rows));
    }
}
