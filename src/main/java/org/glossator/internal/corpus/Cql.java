package org.glossator.internal.corpus;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.corpus.Sequence.Shape;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Problem;

/** Reads a query in the corpus query language. */
final class Cql {
    private static final int LONGEST = 1000;
    private static final int DEEPEST = 20;
    private static final Pattern BARE = Pattern.compile("[^\\s\\[\\]()\"|&!?*+{}%=;<>]+");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*(\\[[a-z]+])?");
    private static final Pattern BOUNDS = Pattern.compile("\\{ *([0-9]{0,4}) *(, *([0-9]{0,4}) *)?}");

    /** Alone, "within" is a word like any other. */
    private static final Pattern STRUCTURE =
            Pattern.compile("(?:within|containing)(?:\\s*<|\\s+(?:\\d+\\s+)?(?:s|p|text|doc|sentence)\\s*(?:;|$))");

    private static final Pattern IN_SENTENCE = Pattern.compile("within(?:\\s+s|\\s*<s\\s*/?>)(?=\\s*(?:;|$))");
    private static final Pattern MEETING =
            Pattern.compile("\\s*\\(\\s*(?:meet|union)\\s+[\\[\"(][^|]*[\\]\")]\\s+[\\[\"(]");
    private static final Pattern MARKER = Pattern.compile("::|(?:@\\d?:?|\\w+:)\\s*[\\[\"(]");

    private final String text;
    private int at;
    private int depth;

    private Cql(String text) {
        this.text = text;
    }

    static Sequence parse(String query) {
        if (query.isBlank()) {
            throw Problem.badCall("the query is empty");
        }
        if (query.length() > LONGEST) {
            throw Problem.badCall("the query is longer than " + LONGEST + " characters");
        }
        if (query.indexOf('\ufffd') >= 0) {
            throw Problem.badCall("the query has bytes that are not UTF-8");
        }
        Cql parser = new Cql(Letters.composed(query));
        Shape shape = parser.alternatives();
        // Every hit lies within a sentence anyway.
        Matcher within = parser.here(IN_SENTENCE);
        if (within.lookingAt()) {
            parser.at = within.end();
        }
        parser.take(";");
        if (!parser.atEnd()) {
            throw parser.expected("the end of the query");
        }
        return Sequence.of(shape);
    }

    private Shape alternatives() {
        Shape first = sequence();
        if (!take("|")) {
            return first;
        }
        Shape rest = alternatives();
        return into -> first.addTo(into).or(rest.addTo(into));
    }

    private Shape sequence() {
        Shape first = repeated(unit());
        if (atEnd() || sees("|") || sees(")") || sees(";") || here(IN_SENTENCE).lookingAt()) {
            return first;
        }
        Shape rest = sequence();
        return into -> into.then(first.addTo(into), rest.addTo(into));
    }

    private Shape repeated(Shape shape) {
        if (take("?")) {
            return into -> into.repeat(shape, 0, 1);
        }
        if (take("*")) {
            return into -> into.repeat(shape, 0, null);
        }
        if (take("+")) {
            return into -> into.repeat(shape, 1, null);
        }
        if (!sees("{")) {
            return shape;
        }
        Matcher bounds = here(BOUNDS);
        if (!bounds.lookingAt()) {
            throw fault(at, "write a repeat as {2}, {1,3} or {2,}");
        }
        int least = bounds.group(1).isEmpty() ? 0 : Integer.parseInt(bounds.group(1));
        String upper = bounds.group(2) == null ? Integer.toString(least) : bounds.group(3);
        Integer most = upper.isEmpty() ? null : Integer.valueOf(upper);
        if (most != null && most < Math.max(1, least)) {
            throw fault(at, "a repeat's upper bound must be at least 1, and not below its lower bound");
        }
        at = bounds.end();
        return into -> into.repeat(shape, least, most);
    }

    private Shape unit() {
        if (here(MEETING).lookingAt()) {
            throw fault(at, "meet and union are not known; write a gap as []{0,3}, and a choice with |");
        }
        if (open()) {
            Shape group = alternatives();
            close();
            return group;
        }
        Condition condition = token();
        return into -> into.token(condition);
    }

    private Condition token() {
        if (take("[")) {
            Condition condition = sees("]") ? new Condition.Any() : either();
            require("]");
            return condition;
        }
        if (sees("\"")) {
            return value(Field.WORD, "");
        }
        if (here(STRUCTURE).lookingAt()) {
            throw fault(at, "of the structures only 'within s' is known, at the end of a query");
        }
        if (here(MARKER).lookingAt()) {
            throw fault(at, "labels, @ and constraints after :: are not known; put a word with such a sign in quotes");
        }
        Matcher word = here(BARE);
        if (!word.lookingAt()) {
            throw expected("a word, a \"form\" or a [condition]");
        }
        at = word.end();
        Values values = Values.literal(word.group());
        return new Condition.Or(new Condition.Has(Field.WORD, values), new Condition.Has(Field.LEMMA, values));
    }

    private Condition either() {
        Condition condition = both();
        while (take("|")) {
            condition = new Condition.Or(condition, both());
        }
        return condition;
    }

    private Condition both() {
        Condition condition = negated();
        while (take("&")) {
            condition = new Condition.And(condition, negated());
        }
        return condition;
    }

    private Condition negated() {
        boolean not = false;
        while (take("!")) {
            not = !not;
        }
        Condition condition;
        if (open()) {
            condition = either();
            close();
        } else {
            condition = comparison();
        }
        return not ? new Condition.Not(condition) : condition;
    }

    private Condition comparison() {
        Matcher found = here(NAME);
        if (!found.lookingAt()) {
            throw expected("an attribute, such as word, lemma or upos");
        }
        String name = found.group();
        Field field = field(name);
        at = found.end();
        boolean not = take("!=");
        if (!not) {
            require("=");
        }
        Condition.Has has = value(field, field == Field.FEATURE ? name + "=" : "");
        Condition condition =
                field == Field.FEATURES ? new Condition.Or(has, new Condition.Has(Field.FEATURE, has.values())) : has;
        return not ? new Condition.Not(condition) : condition;
    }

    private Field field(String name) {
        if (Character.isUpperCase(name.charAt(0))) {
            return Field.FEATURE;
        }
        return switch (name) {
            case "word", "form" -> Field.WORD;
            case "lemma" -> Field.LEMMA;
            case "upos", "pos" -> Field.UPOS;
            case "xpos", "tag" -> Field.XPOS;
            case "feats" -> Field.FEATURES;
            default ->
                throw fault(
                        at, "'" + name + "' is no attribute; use word, lemma, upos, xpos, feats or a feature, as Case");
        };
    }

    private Condition.Has value(Field field, String prefix) {
        if (!take("\"")) {
            throw expected("a value in straight double quotes");
        }
        int start = at;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        if (at >= text.length()) {
            throw fault(start - 1, "the quote is never closed");
        }
        String expression = text.substring(start, at++);
        boolean anyCase = take("%c");
        try {
            return new Condition.Has(field, Values.matching(prefix, expression, anyCase));
        } catch (IllegalArgumentException e) {
            throw fault(start, "bad regular expression: " + e.getMessage());
        }
    }

    private boolean open() {
        if (sees("(") && ++depth > DEEPEST) {
            throw fault(at, "parentheses are nested more than " + DEEPEST + " deep");
        }
        return take("(");
    }

    private void close() {
        require(")");
        depth--;
    }

    private boolean atEnd() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at == text.length();
    }

    private boolean sees(String sign) {
        return !atEnd() && text.startsWith(sign, at);
    }

    private boolean take(String sign) {
        boolean seen = sees(sign);
        at += seen ? sign.length() : 0;
        return seen;
    }

    private void require(String sign) {
        if (!take(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    private Matcher here(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private Problem expected(String what) {
        String found = atEnd() ? "the query ends" : "found '" + Character.toString(text.codePointAt(at)) + "'";
        return fault(at, "expected " + what + ", but " + found);
    }

    private Problem fault(int place, String cause) {
        return Problem.badCall("at character " + (text.codePointCount(0, place) + 1) + " of the query: " + cause);
    }
}
