package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.Reading;

/** A test of one reading of one token, written like {@code NOUN,PROPN&Case=Gen&!capital}. */
@FunctionalInterface
interface Match {
    Match ALWAYS = (sentence, at, reading) -> true;
    Match NEVER = (sentence, at, reading) -> false;

    boolean test(Sentence sentence, int at, Reading reading);

    default boolean some(Sentence sentence, int at) {
        for (Reading reading : sentence.readings(at)) {
            if (test(sentence, at, reading)) {
                return true;
            }
        }
        return false;
    }

    default boolean all(Sentence sentence, int at) {
        for (Reading reading : sentence.readings(at)) {
            if (!test(sentence, at, reading)) {
                return false;
            }
        }
        return true;
    }

    /** What is left to test of a reading that has this one's part of speech and features. */
    default Match given(Reading like) {
        return this;
    }

    default Match negate() {
        return this == ALWAYS ? NEVER : this == NEVER ? ALWAYS : new Not(this);
    }

    default Match and(Match other) {
        return this == ALWAYS || other == NEVER
                ? other
                : this == NEVER || other == ALWAYS ? this : new And(this, other);
    }

    default Match or(Match other) {
        return this == NEVER || other == ALWAYS ? other : this == ALWAYS || other == NEVER ? this : new Or(this, other);
    }

    record Not(Match one) implements Match {
        @Override
        public boolean test(Sentence sentence, int at, Reading reading) {
            return !one.test(sentence, at, reading);
        }

        @Override
        public Match given(Reading like) {
            return one.given(like).negate();
        }
    }

    record And(Match one, Match other) implements Match {
        @Override
        public boolean test(Sentence sentence, int at, Reading reading) {
            return one.test(sentence, at, reading) && other.test(sentence, at, reading);
        }

        @Override
        public Match given(Reading like) {
            Match first = one.given(like);
            return first == NEVER ? NEVER : first.and(other.given(like));
        }
    }

    record Or(Match one, Match other) implements Match {
        @Override
        public boolean test(Sentence sentence, int at, Reading reading) {
            return one.test(sentence, at, reading) || other.test(sentence, at, reading);
        }

        @Override
        public Match given(Reading like) {
            return one.given(like).or(other.given(like));
        }
    }

    record OfClass(Set<Pos> classes) implements Match {
        @Override
        public boolean test(Sentence sentence, int at, Reading reading) {
            return classes.contains(reading.upos());
        }

        @Override
        public Match given(Reading like) {
            return classes.contains(like.upos()) ? ALWAYS : NEVER;
        }
    }

    record OfFeature(String name, Set<String> values, boolean takesAny) implements Match {
        @Override
        public boolean test(Sentence sentence, int at, Reading reading) {
            return holds(reading);
        }

        @Override
        public Match given(Reading like) {
            return holds(like) ? ALWAYS : NEVER;
        }

        private boolean holds(Reading reading) {
            String value = reading.features().get(name);
            return value != null && (takesAny || values.contains(value));
        }
    }

    static Match parse(String text, Map<String, Match> sets) {
        return Arrays.stream(text.split("&", -1))
                .map(test ->
                        test.startsWith("!") ? single(test.substring(1), sets).negate() : single(test, sets))
                .reduce(Match::and)
                .orElseThrow();
    }

    private static Match single(String test, Map<String, Match> sets) {
        if (test.startsWith("form~")) {
            Shape shape = new Shape(test.substring("form~".length()));
            return (sentence, at, reading) -> shape.fits(sentence.smallForm(at));
        }
        if (test.startsWith("lemma~")) {
            Shape shape = new Shape(test.substring("lemma~".length()));
            return (sentence, at, reading) -> shape.fits(reading.lemma());
        }
        int sign = test.indexOf('=');
        if (sign > 0) {
            return valued(test.substring(0, sign), test.substring(sign + 1));
        }
        Set<Pos> classes = EnumSet.noneOf(Pos.class);
        List<Match> others = new ArrayList<>();
        for (String name : test.split(",", -1)) {
            if ((Letters.isAllCapitals(name) && !name.startsWith("$")) || name.equals("X")) {
                classes.add(Pos.parse(name));
            } else {
                others.add(named(name, sets));
            }
        }
        if (!classes.isEmpty()) {
            others.add(0, new OfClass(classes));
        }
        return others.stream().reduce(Match::or).orElseThrow();
    }

    private static Match valued(String name, String list) {
        Set<String> values = new HashSet<>(list.equals(",") ? List.of(",") : Arrays.asList(list.split(",", -1)));
        if (name.equals("form")) {
            return (sentence, at, reading) -> values.contains(sentence.smallForm(at));
        }
        if (name.equals("lemma")) {
            return (sentence, at, reading) -> values.contains(reading.lemma());
        }
        if (!Letters.isCapitalised(name)) {
            throw new IllegalArgumentException("'" + name + "' is not form, lemma or a feature");
        }
        return new OfFeature(name, values, list.equals("*"));
    }

    private static Match named(String name, Map<String, Match> sets) {
        Match set = sets.get(name);
        if (set != null) {
            return set;
        }
        return switch (name) {
            case "any" -> ALWAYS;
            case "capital" -> (sentence, at, reading) -> Letters.isCapitalised(sentence.form(at));
            case "capitals" -> (sentence, at, reading) -> Letters.isAllCapitals(sentence.form(at));
            case "first" -> (sentence, at, reading) -> sentence.opens(at);
            case "last" -> (sentence, at, reading) -> at == sentence.size() - 1;
            case "listed" -> (sentence, at, reading) -> reading.listed();
            default -> throw new IllegalArgumentException("'" + name + "' is no test, nor a set defined above");
        };
    }
}
