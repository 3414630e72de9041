package org.glossator.internal.tagging.tcf;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.glossator.internal.model.Features;
import org.glossator.internal.tagging.Token;
import org.glossator.internal.tagging.text.Conllu;
import org.glossator.internal.tagging.text.Passage;
import org.glossator.internal.tagging.text.Tokeniser;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Carries tokens and their tags between TCF's layers and CoNLL-U's rows. */
public final class TcfPassages {
    private TcfPassages() {}

    /** Tokens with their places in a text. */
    private record Placed(String text, List<Token> tokens) {}

    /** Adds these tokens and sentences to a document that has only its text. */
    public static void addTokens(Tcf tcf, List<Passage> passages) {
        if (tcf.has("sentences")) {
            throw Problem.badCall("the TCF has a layer of sentences but none of tokens");
        }
        tcf.addTokens(passages.stream().flatMap(each -> each.tokens().stream()).toList());
        tcf.addSentences(passages.stream()
                .map(each -> each.tokens().size())
                .filter(length -> length > 0)
                .toList());
    }

    /** The sentences of a document that has tokens. If it has no layer of sentences, it gets one. */
    public static List<Passage> read(Tcf tcf, String language) {
        tcf.nameTokens();
        Placed placed =
                place(tcf.text(), tokens(tcf).stream().map(TcfToken::form).toList());
        if (!tcf.has("sentences")) {
            tcf.addSentences(sentenceLengths(placed, language));
        }
        List<Passage> passages = new ArrayList<>();
        int first = 0;
        for (List<TcfToken> sentence : tcf.sentences()) {
            List<Token> tokens = placed.tokens().subList(first, first + sentence.size());
            first += sentence.size();
            int start = tokens.get(0).start();
            String text =
                    placed.text().substring(start, tokens.get(tokens.size() - 1).end());
            Conllu.Sentence bare = Passage.of(passages.size() + 1, text, tokens).conllu();
            List<List<String>> rows = new ArrayList<>();
            for (int i = 0; i < sentence.size(); i++) {
                rows.add(row(bare.rows().get(i), sentence.get(i)));
            }
            passages.add(new Passage(text, start, tokens, new Conllu.Sentence(bare.comments(), rows)));
        }
        return passages;
    }

    /** The document's tokens with the values of these rows. A tag is the UPOS if every row has one, else the XPOS. */
    public static List<TcfToken> tokens(Tcf tcf, List<Conllu.Sentence> sentences) {
        List<List<String>> rows =
                sentences.stream().flatMap(each -> each.words().stream()).toList();
        boolean universal = rows.stream().noneMatch(row -> value(row, Conllu.UPOS) == null)
                || rows.stream().allMatch(row -> value(row, Conllu.XPOS) == null);
        Iterator<List<String>> next = rows.iterator();
        List<TcfToken> tokens = new ArrayList<>();
        for (TcfToken token : tokens(tcf)) {
            List<String> row = next.next();
            tokens.add(new TcfToken(
                    token.id(),
                    token.form(),
                    value(row, universal ? Conllu.UPOS : Conllu.XPOS),
                    token.form().equals("_") ? "_" : value(row, Conllu.LEMMA),
                    Features.parse(row.get(Conllu.FEATS))));
        }
        return tokens;
    }

    private static List<TcfToken> tokens(Tcf tcf) {
        return tcf.sentences().stream().flatMap(List::stream).toList();
    }

    private static @Nullable String value(List<String> row, int column) {
        return row.get(column).equals("_") || row.get(column).isEmpty() ? null : row.get(column);
    }

    private static List<String> row(List<String> bare, TcfToken token) {
        List<String> row = new ArrayList<>(bare);
        row.set(Conllu.LEMMA, Objects.requireNonNullElse(token.lemma(), "_"));
        row.set(Conllu.UPOS, Objects.requireNonNullElse(token.upos(), "_"));
        row.set(Conllu.XPOS, Objects.requireNonNullElse(token.xpos(), "_"));
        if (!token.features().isEmpty()) {
            row.set(
                    Conllu.FEATS,
                    token.features().asMap().entrySet().stream()
                            .map(each -> each.getKey().replaceAll("[\\s|=]", "_") + "="
                                    + each.getValue().replace('|', ',').replace(' ', '_'))
                            .sorted(String.CASE_INSENSITIVE_ORDER)
                            .collect(Collectors.joining("|")));
        }
        return row;
    }

    /** Another tool may have respelt its tokens; then their text is the tokens with spaces between them. */
    private static Placed place(@Nullable String text, List<String> forms) {
        List<Token> tokens = new ArrayList<>();
        int end = 0;
        for (String form : forms) {
            int start = text == null ? -1 : text.indexOf(form, end);
            if (start < 0) {
                return place(String.join(" ", forms), forms);
            }
            end = start + form.length();
            tokens.add(new Token(form, start, end));
        }
        return new Placed(Objects.requireNonNullElse(text, ""), tokens);
    }

    private static List<Integer> sentenceLengths(Placed placed, String language) {
        List<List<Token>> found = Tokeniser.of(language).sentences(placed.text());
        List<Integer> lengths = new ArrayList<>();
        int next = 0;
        for (Token token : placed.tokens()) {
            boolean begins = lengths.isEmpty();
            for (; next < found.size() && found.get(next).get(0).start() <= token.start(); next++) {
                begins = true;
            }
            lengths.add(begins ? 1 : lengths.remove(lengths.size() - 1) + 1);
        }
        return lengths;
    }
}
