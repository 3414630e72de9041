package org.glossator.internal.features.tagging;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glossator.internal.lookup.LookupService;
import org.glossator.internal.lookup.Pipeline;
import org.glossator.internal.lookup.WordBreaks;
import org.glossator.internal.tagging.Tagged;
import org.glossator.internal.tagging.Token;
import org.glossator.internal.tagging.tcf.Tcf;
import org.glossator.internal.tagging.tcf.TcfPassages;
import org.glossator.internal.tagging.tcf.TcfToken;
import org.glossator.internal.tagging.text.Conllu;
import org.glossator.internal.tagging.text.GivenTags;
import org.glossator.internal.tagging.text.Passage;
import org.glossator.internal.tagging.text.TaggedSentence;
import org.glossator.internal.tagging.text.TextFormat;
import org.glossator.internal.tagging.text.UdConventions;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Tagging in stages, on a document that is held whole. A stage keeps what it was sent, and does the work of the stages
 * before it where that is missing. A null language is the document's own, or else is detected.
 */
public final class Stages {
    private static final int SAMPLE = 4000;

    private final LookupService lookups;
    private final int mostTokens;

    /** How far a document is taken. */
    public enum Stage {
        TOKENS,
        TAGS,
        LEMMAS;

        private boolean fills(int column) {
            return this == LEMMAS || (this == TAGS && column != Conllu.LEMMA);
        }
    }

    /** A text in sentences, with the TCF that it came in, if it did. */
    public record Document(
            String language, String text, List<Passage> passages, @Nullable Tcf tcf, boolean isRunningText) {
        public Document(String language, String text, List<Passage> passages, @Nullable Tcf tcf) {
            this(language, text, passages, tcf, false);
        }
    }

    /** The first stage's answer in JSON. */
    record Tokenised(String language, List<Sentence> sentences) {}

    record Sentence(String text, int start, int end, List<Token> tokens) {}

    public Stages(LookupService lookups, int mostTokens) {
        this.lookups = lookups;
        this.mostTokens = mostTokens;
    }

    public Document read(@Nullable String language, TextFormat format, String text) throws IOException {
        if (format == TextFormat.TEXT) {
            String code = language(language, text);
            return new Document(code, text, passages(code, format, new StringReader(text)), null, true);
        }
        List<Passage> passages = passages("und", format, new StringReader(text));
        String rebuilt = passages.stream().map(Passage::text).collect(Collectors.joining(" "));
        return new Document(language(language, rebuilt), rebuilt, passages, null);
    }

    public Document read(@Nullable String language, Tcf tcf) throws IOException {
        String text = tcf.text();
        if (text == null && !tcf.has("tokens")) {
            throw Problem.badCall("the TCF has neither a layer of text nor one of tokens");
        }
        List<String> forms = tcf.sentences().stream()
                .flatMap(List::stream)
                .map(TcfToken::form)
                .toList();
        checkCount(forms.size());
        text = text == null ? String.join(" ", forms) : text;
        String code = language(language == null ? declared(tcf) : language, text);
        if (!tcf.has("tokens")) {
            TcfPassages.addTokens(tcf, passages(code, TextFormat.TEXT, new StringReader(text)));
        }
        return new Document(code, text, TcfPassages.read(tcf, code), tcf);
    }

    public void writeTcf(Document document, Stage stage, Writer out) throws IOException {
        Tcf tcf = document.tcf();
        if (tcf == null) {
            tcf = Tcf.of(document.language(), document.text());
            TcfPassages.addTokens(tcf, document.passages());
        }
        List<TcfToken> tokens = TcfPassages.tokens(tcf, rows(document, stage, UnaryOperator.identity()));
        if (stage != Stage.TOKENS || tokens.stream().anyMatch(token -> token.tag() != null && document.tcf() == null)) {
            tcf.addTags(tokens);
        }
        if (stage == Stage.LEMMAS
                || tokens.stream()
                        .anyMatch(
                                token -> token.lemma() != null && !token.form().equals("_"))) {
            tcf.addLemmas(tokens);
        }
        tcf.write(out);
    }

    /** As Universal Dependencies has it, though tokens and cells that were sent stay as they are. */
    public List<Conllu.Sentence> conllu(Document document, Stage stage) {
        UdConventions conventions = lookups.using(document.language(), TaggingService::conventions);
        List<Passage> passages = document.passages().stream()
                .map(passage -> document.isRunningText() ? conventions.withMultiwordTokens(passage) : passage)
                .toList();
        return rows(
                new Document(document.language(), document.text(), passages, document.tcf()),
                stage,
                conventions::withPermittedFeatures);
    }

    private List<Conllu.Sentence> rows(Document document, Stage stage, UnaryOperator<Conllu.Sentence> restricted) {
        return stage == Stage.TOKENS
                ? document.passages().stream().map(Passage::conllu).toList()
                : tagged(document).stream()
                        .map(each -> filled(
                                each.passage().conllu(),
                                restricted.apply(each.conllu()).rows(),
                                stage))
                        .toList();
    }

    /** A reading is a lemma with its tags, so the last two stages give the same JSON. */
    public Object json(Document document, Stage stage) {
        if (stage != Stage.TOKENS) {
            return TaggingService.Answer.of(document.language(), tagged(document));
        }
        return new Tokenised(
                document.language(),
                document.passages().stream()
                        .map(each -> new Sentence(
                                each.text(),
                                each.start(),
                                each.start() + each.text().length(),
                                each.tokens()))
                        .toList());
    }

    public List<TaggedSentence> tagged(Document document) {
        List<Passage> passages = document.passages();
        List<List<Tagged>> tags = new TaggingService(lookups)
                .tag(document.language(), passages.stream().map(Passage::forms).toList());
        List<TaggedSentence> sentences = new ArrayList<>();
        for (int i = 0; i < passages.size(); i++) {
            List<List<String>> rows = passages.get(i).conllu().words();
            List<Tagged> own = tags.get(i);
            sentences.add(new TaggedSentence(
                    passages.get(i),
                    IntStream.range(0, rows.size())
                            .mapToObj(at -> GivenTags.of(rows.get(at)).applyTo(own.get(at)))
                            .toList()));
        }
        return sentences;
    }

    /** Only empty cells are filled, so that the others stay to the letter. */
    private static Conllu.Sentence filled(Conllu.Sentence given, List<List<String>> tagged, Stage stage) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < tagged.size(); i++) {
            List<String> row = new ArrayList<>(given.rows().get(i));
            for (int column = Conllu.LEMMA; column <= Conllu.FEATS; column++) {
                if (stage.fills(column) && row.get(column).equals("_")) {
                    row.set(column, tagged.get(i).get(column));
                }
            }
            rows.add(row);
        }
        return new Conllu.Sentence(given.comments(), rows);
    }

    private List<Passage> passages(String language, TextFormat format, Reader text) throws IOException {
        List<Passage> passages = new ArrayList<>();
        int[] count = {0};
        try {
            format.read(language, text, "the text", passage -> {
                count[0] += Math.max(1, passage.conllu().rows().size());
                checkCount(count[0]);
                passages.add(passage);
            });
        } catch (Problem problem) {
            throw Problem.badCall(problem.getMessage());
        }
        return passages;
    }

    private void checkCount(int tokens) {
        if (tokens > mostTokens) {
            throw Problem.badCall("the text has more than " + mostTokens
                    + " tokens; split it, or stream it through the tag command as plain text or CoNLL-U");
        }
    }

    /** A document in {@code de-CH} is tagged as {@code de}, unless the home has both. */
    private @Nullable String declared(Tcf tcf) {
        String code = tcf.language();
        if (List.of("", "und", "unknown").contains(code)) {
            return null;
        }
        try {
            lookups.languages().require(code);
            return code;
        } catch (Problem problem) {
            return problem.type() == Problem.Type.NOT_FOUND ? code.replaceFirst("-.*", "") : code;
        }
    }

    private String language(@Nullable String named, String text) {
        return named != null
                ? lookups.using(named, Pipeline::language)
                : lookups.detector().detect(WordBreaks.words(text.substring(0, Math.min(SAMPLE, text.length()))));
    }
}
