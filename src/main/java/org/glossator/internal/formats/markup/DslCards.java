package org.glossator.internal.formats.markup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;

/** Gathers the lines of a DSL file into cards: headwords at the margin, then an indented body. */
final class DslCards {
    private static final int LONGEST_CARD = 4_000_000;
    private static final int LONGEST_HEADWORD = 1000;
    private static final int MOST_HEADWORDS = 1000;
    private static final Pattern COMMENT_SIGN = Pattern.compile("\\\\.|\\{\\{|}}");
    private static final Pattern SUB_CARD = Pattern.compile("(?:\\[(?:m\\d?|\\*)] *+){0,3}@(.*?)(?:\\[/[m*]] *+){0,3}");
    private static final Pattern BODY_TAG = Pattern.compile("\\[(?:m\\d?|trn)]");

    private final Path file;
    private final EntrySink sink;
    private final List<String> headwords = new ArrayList<>();
    private final List<String> body = new ArrayList<>();
    private int firstLine;
    private long size;
    private int commentLine;
    private boolean afterGap;
    private boolean inHeader = true;

    DslCards(Path file, EntrySink sink) {
        this.file = file;
        this.sink = sink;
    }

    void accept(int number, String written) throws IOException {
        String line = withoutComments(number, written);
        if (Card.tidy(line).isEmpty()) {
            afterGap |= written.isBlank();
            return;
        }
        if (line.startsWith("#INCLUDE")) {
            sink.skipped("line " + number, "#INCLUDE is not followed; import that file by itself");
        } else if (!inHeader || !line.strip().startsWith("#")) {
            inHeader = false;
            add(number, line);
        }
        afterGap = false;
    }

    void finish() throws IOException {
        if (commentLine > 0) {
            throw cutShort(commentLine, "a {{ comment is never closed");
        }
        if (!headwords.isEmpty() && body.isEmpty()) {
            throw cutShort(firstLine, "the last headword has no indented text under it");
        }
        endCard();
    }

    private Problem cutShort(int line, String sign) {
        return Problem.failure(file.getFileName() + ", line " + line + ": " + sign + "; the file seems cut short");
    }

    private void add(int number, String line) throws IOException {
        char first = line.charAt(0);
        boolean indented = first == '\t'
                || Character.isSpaceChar(first)
                || BODY_TAG.matcher(line).lookingAt();
        if (!indented && (!body.isEmpty() || afterGap)) {
            endCard();
        }
        if (size == 0) {
            firstLine = number;
        }
        size += line.length();
        List<String> lines = indented ? body : headwords;
        if (size <= LONGEST_CARD || lines.isEmpty()) {
            lines.add(line.strip());
        }
    }

    private String withoutComments(int number, String line) {
        if (commentLine == 0 && !line.contains("{{")) {
            return line;
        }
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (Matcher sign = COMMENT_SIGN.matcher(line); sign.find(); ) {
            if (commentLine == 0 && sign.group().equals("{{")) {
                kept.append(line, from, sign.start());
                commentLine = number;
            } else if (commentLine > 0 && sign.group().equals("}}")) {
                from = sign.end();
                commentLine = 0;
            }
        }
        return commentLine > 0 ? kept.toString() : kept + line.substring(from);
    }

    private void endCard() throws IOException {
        if (size > LONGEST_CARD) {
            sink.skipped(place(), "the card is longer than " + LONGEST_CARD + " characters");
        } else if (size > 0 && body.isEmpty()) {
            sink.skipped(place(), "the headword has no indented text under it");
        } else if (size > 0) {
            writeWithSubCards();
        }
        headwords.clear();
        body.clear();
        size = 0;
    }

    /** "@ phrase" begins a card within the card, and a bare "@" returns to the outer one. */
    private void writeWithSubCards() throws IOException {
        record SubCard(List<String> headwords, List<String> body) {}
        List<SubCard> subCards = new ArrayList<>();
        List<String> own = new ArrayList<>();
        SubCard open = null;
        for (String line : body) {
            Matcher sign = SUB_CARD.matcher(line);
            if (!sign.matches()) {
                (open == null ? own : open.body()).add(line);
            } else if (sign.group(1).isBlank()) {
                open = null;
            } else {
                if (open == null || !open.body().isEmpty()) {
                    open = new SubCard(new ArrayList<>(), new ArrayList<>());
                    subCards.add(open);
                }
                open.headwords().add(sign.group(1));
                own.add("<<" + sign.group(1).strip() + ">>");
            }
        }
        String parent = write(headwords, own, "");
        for (SubCard subCard : subCards) {
            write(subCard.headwords(), subCard.body(), parent);
        }
    }

    /** Returns the headword that a tilde stands for. */
    private String write(List<String> heads, List<String> lines, String parent) throws IOException {
        if (heads.size() > MOST_HEADWORDS || heads.stream().anyMatch(head -> head.length() > LONGEST_HEADWORD)) {
            sink.skipped(
                    place(),
                    "a card has at most " + MOST_HEADWORDS + " headwords of " + LONGEST_HEADWORD + " characters");
            return "";
        }
        List<String> spellings = heads.stream()
                .flatMap(head -> DslHeadword.spellings(head, parent).stream())
                .toList();
        String main = spellings.isEmpty() ? "" : spellings.get(0);
        long tildes = lines.stream()
                .flatMapToInt(String::chars)
                .filter(letter -> letter == '~')
                .count();
        if (tildes * main.length() > LONGEST_CARD) {
            sink.skipped(place(), "the card is longer than " + LONGEST_CARD + " characters");
            return main;
        }
        Card card = new Card();
        spellings.forEach(card::addHeadword);
        StyledText text = new StyledText();
        lines.forEach(line -> DslMarkup.read(line, main, text));
        SenseFinder.read(text, GrammarMarks.NONE, card);
        card.writeTo(sink, place(), text.html());
        return main;
    }

    private String place() {
        return "line " + firstLine;
    }
}
