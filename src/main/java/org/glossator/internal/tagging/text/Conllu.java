package org.glossator.internal.tagging.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Streams CoNLL-U, keeping comments, multiword ranges, empty nodes and every column. */
public final class Conllu {
    public static final int ID = 0;
    public static final int FORM = 1;
    public static final int LEMMA = 2;
    public static final int UPOS = 3;
    public static final int XPOS = 4;
    public static final int FEATS = 5;
    public static final int MISC = 9;
    public static final int COLUMNS = 10;

    /** The lines of one sentence, comments too. */
    public static final int MOST_LINES = 10_000;

    /** The characters of one sentence, in all its columns. */
    public static final int MOST_CHARACTERS = 2_000_000;

    private static final Pattern ANY_ID = Pattern.compile("[0-9]{1,9}([-.][0-9]{1,9})?");

    private Conllu() {}

    /** Comments, each with its {@code #}, and rows of ten columns. */
    public record Sentence(List<String> comments, List<List<String>> rows) {
        /** The rows that are neither multiword ranges nor empty nodes. */
        public List<List<String>> words() {
            return rows.stream().filter(Conllu::isWord).toList();
        }

        public List<String> forms() {
            return words().stream().map(row -> row.get(FORM)).toList();
        }
    }

    public static boolean isWord(List<String> row) {
        return row.get(ID).indexOf('-') < 0 && row.get(ID).indexOf('.') < 0;
    }

    /** Whether a line begins as a row does and has a row's columns, or nearly: a damaged row is no running text. */
    public static boolean isRow(String line) {
        String[] cells = line.split("\t", -1);
        return cells.length > COLUMNS / 2 && ANY_ID.matcher(cells[ID]).matches();
    }

    /** Hands on each sentence as it ends. A fault is a {@link Problem} that gives {@code name} and the line. */
    public static void read(Reader text, String name, Consumer<Sentence> sentences) throws IOException {
        Reader in = new BufferedReader(text);
        List<String> comments = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        int size = 0;
        int number = 0;
        for (String line = line(in); line != null; line = line(in)) {
            number++;
            line = line.startsWith("\ufeff") ? line.substring(1) : line;
            boolean isComment = line.startsWith("#");
            // Files that were joined may lack the blank line between two sentences.
            if (!rows.isEmpty() && (line.isBlank() || isComment || restarts(rows, line))) {
                sentences.accept(new Sentence(List.copyOf(comments), List.copyOf(rows)));
                comments.clear();
                rows.clear();
                size = 0;
            }
            size += line.length();
            if (size > MOST_CHARACTERS || (!line.isBlank() && comments.size() + rows.size() >= MOST_LINES)) {
                throw wrong(
                        name,
                        number,
                        "a sentence has at most " + MOST_LINES + " lines and " + MOST_CHARACTERS + " characters");
            }
            if (isComment) {
                comments.add(line);
            } else if (!line.isBlank()) {
                rows.add(row(line, name, number));
            }
        }
        if (!rows.isEmpty() || !comments.isEmpty()) {
            sentences.accept(new Sentence(List.copyOf(comments), List.copyOf(rows)));
        }
    }

    /** The sentence's lines and the blank one after them. */
    public static String write(Sentence sentence) {
        StringBuilder text = new StringBuilder();
        sentence.comments().forEach(comment -> text.append(comment).append('\n'));
        sentence.rows().forEach(row -> text.append(String.join("\t", row)).append('\n'));
        return text.append('\n').toString();
    }

    private static boolean restarts(List<List<String>> rows, String line) {
        return (line.startsWith("1\t") || line.startsWith("1-")) && isWord(rows.get(rows.size() - 1));
    }

    private static List<String> row(String line, String name, int number) {
        List<String> cells = List.of(line.split("\t", -1));
        if (cells.size() != COLUMNS) {
            throw wrong(name, number, "a CoNLL-U row has 10 columns parted by tabs, and this has " + cells.size());
        }
        if (!ANY_ID.matcher(cells.get(ID)).matches()) {
            throw wrong(name, number, "the first column is not an ID such as 1, 1-2 or 1.1");
        }
        if (cells.get(FORM).isEmpty()) {
            throw wrong(name, number, "the FORM column is empty");
        }
        return cells;
    }

    private static @Nullable String line(Reader in) throws IOException {
        int next = in.read();
        if (next < 0) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        for (; next >= 0 && next != '\n' && line.length() <= MOST_CHARACTERS; next = in.read()) {
            if (next != '\r') {
                line.append((char) next);
            }
        }
        return line.toString();
    }

    private static Problem wrong(String name, int number, String cause) {
        return Problem.failure(name + ", line " + number + ": " + cause);
    }
}
