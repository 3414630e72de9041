package org.glossator.internal.tagging.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Letters;
import org.glossator.internal.tagging.Token;
import org.glossator.internal.util.BoundedCache;

/**
 * What Universal Dependencies asks of CoNLL-U in one language, by its {@code conllu.txt}; see
 * docs/contributing/grammar.md.
 */
public final class UdConventions {
    static final String FILE = "conllu.txt";

    private static final int BYTES_AN_ENTRY = 150;

    private final Map<String, List<String>> fused = new HashMap<>();
    private final List<Pattern> unsplit = new ArrayList<>();
    private final Set<String> features = new HashSet<>();
    private final TokenRules tokenRules;
    private final BoundedCache<String, String> permitted =
            new BoundedCache<>(BoundedCache.SMALL, (given, kept) -> BYTES_AN_ENTRY + given.length() + kept.length());

    /** A trained model's features are its corpus's own, and are all kept. */
    public UdConventions(String language, boolean isTrained) {
        tokenRules = new TokenRules(language);
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            switch (line.cell(0)) {
                case "words" -> fused.put(line.cell(1), line.cellsFrom(2));
                case "whole" -> unsplit.add(line.pattern(1));
                case "feature" -> line.cellsFrom(2).forEach(value -> features.add(line.cell(1) + "=" + value));
                default -> throw line.wrong("a rule begins with words, whole or feature");
            }
        }
        if (isTrained) {
            features.clear();
        }
    }

    /** A passage of running text with a range row for each token that is several words: zum, can't. */
    public Passage withMultiwordTokens(Passage passage) {
        List<Token> tokens = passage.tokens();
        List<Token> words = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        int at = 0;
        while (at < tokens.size()) {
            int last = at;
            while (last + 1 < tokens.size() && isClitic(tokens.get(last), tokens.get(last + 1))) {
                last++;
            }
            List<Token> written = tokens.subList(at, last + 1);
            List<Token> parts = last > at ? written : parts(tokens.get(at), passage);
            String misc = passage.conllu().rows().get(last).get(Conllu.MISC);
            if (parts.size() > 1) {
                String form = written.stream().map(Token::form).collect(Collectors.joining());
                rows.add(row((words.size() + 1) + "-" + (words.size() + parts.size()), form, misc));
            }
            for (Token part : parts) {
                words.add(part);
                rows.add(row(String.valueOf(words.size()), part.form(), parts.size() > 1 ? "_" : misc));
            }
            at = last + 1;
        }
        return new Passage(
                passage.text(),
                passage.start(),
                words,
                new Conllu.Sentence(passage.conllu().comments(), rows));
    }

    private boolean isClitic(Token host, Token next) {
        return host.end() == next.start()
                && Character.isLetterOrDigit(host.form().charAt(host.form().length() - 1))
                && tokenRules.has(TokenRules.Kind.CLITIC, next.form().replace('’', '\''));
    }

    private List<Token> parts(Token token, Passage passage) {
        List<String> forms = fused.get(Letters.uncapitalised(token.form()));
        if (forms == null) {
            return List.of(token);
        }
        String rest = passage.text().substring(token.start() - passage.start());
        if (unsplit.stream().anyMatch(pattern -> pattern.matcher(rest).lookingAt())) {
            return List.of(token);
        }
        List<Token> parts = new ArrayList<>();
        for (String form : forms) {
            boolean hasCapital = parts.isEmpty() && Letters.isCapitalised(token.form());
            parts.add(new Token(hasCapital ? Letters.capitalised(form) : form, token.start(), token.end()));
        }
        return parts;
    }

    private static List<String> row(String id, String form, String misc) {
        return List.of(id, form, "_", "_", "_", "_", "_", "_", "_", misc);
    }

    /** The tagged sentence without the features that the language's treebanks do not use. */
    public Conllu.Sentence withPermittedFeatures(Conllu.Sentence sentence) {
        if (features.isEmpty()) {
            return sentence;
        }
        List<List<String>> rows = new ArrayList<>();
        for (List<String> given : sentence.rows()) {
            List<String> row = new ArrayList<>(given);
            if (Conllu.isWord(row)) {
                row.set(Conllu.FEATS, permitted(row.get(Conllu.FEATS)));
            }
            rows.add(row);
        }
        return new Conllu.Sentence(sentence.comments(), rows);
    }

    private String permitted(String given) {
        String kept = permitted.get(given);
        if (kept == null) {
            kept = Stream.of(given.split("\\|", -1)).filter(this::isPermitted).collect(Collectors.joining("|"));
            permitted.put(given, kept);
        }
        return kept.isEmpty() ? "_" : kept;
    }

    private boolean isPermitted(String feature) {
        String name = feature.substring(0, feature.indexOf('=') + 1);
        return Stream.of(feature.substring(name.length()).split(",", -1))
                .allMatch(value -> features.contains(name + value));
    }
}
