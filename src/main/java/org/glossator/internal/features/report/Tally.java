package org.glossator.internal.features.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.glossator.internal.features.report.Report.Count;
import org.glossator.internal.features.report.Report.Example;
import org.glossator.internal.features.report.Report.Growth;
import org.glossator.internal.features.report.Report.HeldOut;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;

/** Counts a text's words as its sentences stream by. Its memory grows with the vocabulary, not with the text. */
public final class Tally {
    private static final int MOST_TYPES = 1_000_000;
    private static final int LONGEST_WORD = 100;
    private static final int EXAMPLES = 3;
    private static final int CONTEXT = 6;

    /** Past this many examples in all, only a word that recurs gets one. */
    private static final int EXAMPLE_BUDGET = 100_000;

    private static final Pattern WORD = Pattern.compile("'?\\p{L}[\\p{L}\\p{M}'\\u200c\\u200d-]*");
    private static final Pattern CLOSING = Pattern.compile("[.,;:!?…%\\p{Pe}]+");
    private static final Pattern OPENING = Pattern.compile("\\p{Ps}");

    private final LexiconView index;
    private final KnownWords known;
    private final Map<String, Type> types = new HashMap<>();
    private final Deque<Type> lastWords = new ArrayDeque<>();
    private final List<Growth> growth = new ArrayList<>();
    private long nextMark = Curves.FIRST_MARK;
    private long sentences;
    private long tokens;
    private long unknownTokens;
    private long unknownTypes;
    private long examples;

    public Tally(LexiconView index) {
        this.index = index;
        this.known = new KnownWords(index);
    }

    /** Punctuation, numbers, addresses and abbreviations with dots are not counted. */
    public void add(List<String> sentence) {
        TimeBudget.check();
        sentences++;
        long before = tokens;
        for (int at = 0; at < sentence.size(); at++) {
            String form = sentence.get(at);
            String word = form.length() > LONGEST_WORD ? "" : Cleaning.plain(form);
            if (WORD.matcher(word).matches()) {
                boolean opensSentence = tokens == before;
                Type type = count(index.folding().key(word));
                if (!type.isKnown) {
                    type.spelt(word, opensSentence);
                    illustrate(type, sentence, at);
                }
            }
        }
    }

    private Type count(String key) {
        Type type = types.computeIfAbsent(key, unused -> new Type(key, known.has(key), tokens));
        if (types.size() > MOST_TYPES) {
            throw Problem.badCall("the text has more than " + MOST_TYPES + " distinct words; report on it in parts");
        }
        if (!type.isKnown) {
            unknownTokens++;
            unknownTypes += type.count == 0 ? 1 : 0;
        }
        type.count++;
        lastWords.add(type);
        if (lastWords.size() > Curves.MOST_HELD_OUT) {
            lastWords.remove();
        }
        if (++tokens == nextMark) {
            growth.add(now());
            nextMark = Curves.markAfter(nextMark);
        }
        return type;
    }

    private void illustrate(Type type, List<String> sentence, int at) {
        boolean isWanted =
                examples < EXAMPLE_BUDGET ? type.examples.size() < EXAMPLES : type.examples.isEmpty() && type.count > 1;
        if (isWanted) {
            StringBuilder left = new StringBuilder(at > CONTEXT ? "…" : "");
            for (int i = Math.max(0, at - CONTEXT); i < at; i++) {
                left.append(shortened(sentence.get(i))).append(gapAfter(sentence, i));
            }
            StringBuilder right = new StringBuilder();
            for (int i = at + 1; i < sentence.size() && i <= at + CONTEXT; i++) {
                right.append(gapAfter(sentence, i - 1)).append(shortened(sentence.get(i)));
            }
            right.append(at + CONTEXT + 1 < sentence.size() ? "…" : "");
            type.show(new Example(left.toString(), sentence.get(at), right.toString()));
            examples++;
        }
    }

    private static String shortened(String form) {
        return form.length() > LONGEST_WORD ? "…" : form;
    }

    private static String gapAfter(List<String> sentence, int at) {
        boolean isTight = OPENING.matcher(sentence.get(at)).matches()
                || CLOSING.matcher(sentence.get(at + 1)).matches();
        return isTight ? "" : " ";
    }

    long sentences() {
        return sentences;
    }

    Growth now() {
        return new Growth(new Count(tokens, types.size()), new Count(unknownTokens, unknownTypes));
    }

    List<Growth> growth() {
        List<Growth> all = new ArrayList<>(growth);
        if (tokens > 0 && !all.contains(now())) {
            all.add(now());
        }
        return all;
    }

    HeldOut heldOut() {
        return Curves.heldOut(List.copyOf(lastWords), tokens);
    }

    /** Commonest first, then in the order of the text. */
    List<Type> unknown() {
        return types.values().stream()
                .filter(type -> !type.isKnown)
                .sorted(Comparator.<Type>comparingLong(type -> -type.count).thenComparingLong(type -> type.first))
                .toList();
    }
}
