package org.glossator.internal.formats.wordlist;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Finds the fewest tables that account for a word list: generates candidates, and keeps those that the list attests. */
final class ClassFinder {
    // A table scores for each form that it explains, and loses for gaps and for forms that belong to other stems.
    private static final int GAIN = 4;
    private static final int GAP = 4;
    private static final int BORROWED = 1;
    private static final int HINTED = 2;

    /** Shorter words fit some class by chance. */
    private static final int SHORTEST_UNHINTED = 3;

    /** A smaller table is as likely to be half of another word's, such as a plural with its article. */
    private static final int SMALLEST_HIDDEN = 4;

    private record Candidate(String lemma, int rank, String ending) {}

    private record Scored(Table table, int score) {}

    private static final Comparator<Scored> BEST_FIRST = Comparator.comparingInt((Scored scored) -> -scored.score())
            .thenComparingInt(scored -> scored.table().type().rank())
            .thenComparing(scored -> scored.table().lemma());

    private final InflectionClasses classes;
    private final WordList words;
    private final Hints hints;
    private final BitSet tied = new BitSet();
    private final List<Table> tables = new ArrayList<>();

    ClassFinder(InflectionClasses classes, WordList words, Hints hints) {
        this.classes = classes;
        this.words = words;
        this.hints = hints;
    }

    List<Table> tables() {
        return tables;
    }

    boolean isTied(int form) {
        return tied.get(form);
    }

    void tie(int form) {
        tied.set(form);
    }

    void accept(Table table) {
        tables.add(table);
        for (int form : table.numbers()) {
            tied.set(form);
        }
    }

    /** Covers the forms that the list gives a stem, less those already explained. A stem may be several words. */
    void classify(WordList.Stem stem, Set<Integer> explained) {
        List<Table> candidates = new ArrayList<>();
        for (InflectionClass type : classes.admitting(stem.lemma())) {
            Table table = Table.attested(stem.lemma(), type, words, form -> stem.has(form) || words.isBare(form));
            if (table != null) {
                candidates.add(table);
            }
        }
        Set<Integer> done = new HashSet<>(explained);
        for (Table best = best(candidates, stem, done); best != null; best = best(candidates, stem, done)) {
            accept(best);
            for (int form : best.numbers()) {
                done.add(form);
            }
        }
    }

    private @Nullable Table best(List<Table> candidates, WordList.Stem stem, Set<Integer> done) {
        return candidates.stream()
                .map(table -> scored(table, form -> stem.has(form) && !done.contains(form), stem::has))
                .filter(scored -> scored.score() > HINTED)
                .min(BEST_FIRST)
                .map(Scored::table)
                .orElse(null);
    }

    /** Ties the forms that no stem explains, the largest tables first, so that a verb wins over its participles. */
    void classifyLoose() {
        PriorityQueue<Scored> queue = new PriorityQueue<>(BEST_FIRST);
        Set<Candidate> seen = new HashSet<>();
        for (int form = tied.nextClearBit(0); form < words.size(); form = tied.nextClearBit(form + 1)) {
            classes.lemmasOf(words.form(form), (lemma, type) -> {
                if (words.find(lemma) != WordList.ABSENT
                        && seen.add(new Candidate(lemma, type.rank(), type.ending()))) {
                    Table table = Table.attested(lemma, type, words, own -> words.isBare(own) || !tied.get(own));
                    if (table != null) {
                        queue.add(scoredLoose(table));
                    }
                }
            });
        }
        // Scores only fall as forms are tied, so a table whose score still holds is the best one left.
        while (!queue.isEmpty()) {
            Scored queued = queue.remove();
            Scored now = scoredLoose(queued.table());
            if (now.score() < queued.score()) {
                queue.add(now);
            } else if (now.score() > 0 && isConvincing(now.table())) {
                accept(now.table());
            }
        }
    }

    /**
     * Adds a hinted word whose whole table the list has. A spelling list leaves out a word if other stems happen to
     * make all its forms, as the verb женя makes those of the noun жена.
     */
    void classifyHidden(String lemma, Pos pos) {
        classes.admitting(lemma).stream()
                .filter(type -> type.pos() == pos)
                .map(type -> Table.attested(lemma, type, words, words::isBare))
                .filter(Objects::nonNull)
                .filter(table -> table.missing() == 0 && table.numbers().length >= SMALLEST_HIDDEN)
                .map(table -> new Scored(table, table.numbers().length))
                .min(BEST_FIRST)
                .ifPresent(best -> accept(best.table()));
    }

    private boolean isConvincing(Table table) {
        if (table.lemma().length() < SHORTEST_UNHINTED
                && !hints.says(table.lemma(), table.type().pos())) {
            return false;
        }
        int gain = table.count(form -> !tied.get(form));
        return gain > 1 || (gain == 1 && table.missing() == 0 && words.isHead(words.find(table.lemma())));
    }

    private Scored scoredLoose(Table table) {
        // A long ending is evidence in itself: място has the plural места, though the list files that elsewhere.
        boolean distinctive = table.type().ending().length() > 2;
        return scored(table, form -> !tied.get(form), form -> distinctive || words.isBare(form));
    }

    private Scored scored(Table table, IntPredicate wanted, IntPredicate own) {
        int score = GAIN * table.count(wanted)
                - GAP * table.missing()
                - BORROWED * table.count(own.negate())
                + (hints.says(table.lemma(), table.type().pos()) ? HINTED : 0);
        return new Scored(table, score);
    }
}
