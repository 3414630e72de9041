package org.glossator.internal.tagging.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.glossator.internal.tagging.Token;

/**
 * A sentence that is ready to be tagged, whichever format it came in.
 *
 * @param start of its text in the whole text, from which the tokens' offsets count too
 * @param tokens one for each word row of {@code conllu}
 */
public record Passage(String text, int start, List<Token> tokens, Conllu.Sentence conllu) {
    private static final String NO_SPACE = "SpaceAfter=No";
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}\\u200B\\uFEFF]+");

    /** The numbered sentence of a running text, of which {@code text} runs from its first token to its last. */
    public static Passage of(int number, String text, List<Token> tokens) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String misc = i + 1 < tokens.size() && tokens.get(i + 1).start() == token.end() ? NO_SPACE : "_";
            rows.add(List.of(String.valueOf(i + 1), token.form(), "_", "_", "_", "_", "_", "_", "_", misc));
        }
        List<String> comments = List.of("# sent_id = " + number, "# text = " + oneLine(text));
        return new Passage(text, tokens.get(0).start(), tokens, new Conllu.Sentence(comments, rows));
    }

    /** A given sentence, whose text is rebuilt from its forms. The words of a multiword token share its place. */
    public static Passage of(Conllu.Sentence sentence, int start) {
        StringBuilder text = new StringBuilder();
        List<Token> tokens = new ArrayList<>();
        String gap = "";
        int from = start;
        int lastOfRange = 0;
        for (List<String> row : sentence.rows()) {
            String id = row.get(Conllu.ID);
            boolean isRange = id.contains("-");
            boolean isWord = Conllu.isWord(row);
            if (isRange || (isWord && (lastOfRange == 0 || Integer.parseInt(id) > lastOfRange))) {
                from = start + text.append(gap).length();
                text.append(row.get(Conllu.FORM));
                gap = List.of(row.get(Conllu.MISC).split("\\|", -1)).contains(NO_SPACE) ? "" : " ";
                lastOfRange = isRange ? Integer.parseInt(id.substring(id.indexOf('-') + 1)) : 0;
            }
            if (isWord) {
                tokens.add(new Token(row.get(Conllu.FORM), from, start + text.length()));
            }
        }
        return new Passage(text.toString(), start, tokens, sentence);
    }

    public List<String> forms() {
        return tokens.stream().map(Token::form).toList();
    }

    private static String oneLine(String text) {
        return SPACES.matcher(text).replaceAll(" ");
    }
}
