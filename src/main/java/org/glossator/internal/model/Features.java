package org.glossator.internal.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** An immutable set of Universal Dependencies features, written {@code Case=Gen|Number=Sing}. */
public final class Features implements Comparable<Features> {
    public static final Features NONE = new Features(new TreeMap<>());

    private final SortedMap<String, String> values;
    private final String text;

    /** The same as the values, and quicker to ask: names and values in turn. */
    private final String[] pairs;

    private Features(SortedMap<String, String> values) {
        this.values = Collections.unmodifiableSortedMap(values);
        this.pairs = new String[2 * values.size()];
        StringBuilder joined = new StringBuilder();
        int at = 0;
        for (Map.Entry<String, String> feature : values.entrySet()) {
            joined.append(at == 0 ? "" : "|")
                    .append(feature.getKey())
                    .append('=')
                    .append(feature.getValue());
            pairs[at++] = feature.getKey();
            pairs[at++] = feature.getValue();
        }
        this.text = joined.toString();
    }

    public static Features of(Map<String, String> values) {
        return values.isEmpty() ? NONE : new Features(new TreeMap<>(values));
    }

    /** Reads the CoNLL-U notation; an empty text or {@code _} is no features. */
    public static Features parse(String text) {
        if (text.isEmpty() || text.equals("_")) {
            return NONE;
        }
        SortedMap<String, String> values = new TreeMap<>();
        for (String pair : text.split("\\|", -1)) {
            int sign = pair.indexOf('=');
            if (sign <= 0 || sign == pair.length() - 1) {
                throw Problem.badCall("'" + pair + "' is not a feature of the form Name=Value");
            }
            values.put(pair.substring(0, sign), pair.substring(sign + 1));
        }
        return new Features(values);
    }

    public @Nullable String get(String name) {
        int hash = name.hashCode();
        for (int at = 0; at < pairs.length; at += 2) {
            if (pairs[at].hashCode() == hash && pairs[at].equals(name)) {
                return pairs[at + 1];
            }
        }
        return null;
    }

    public boolean isEmpty() {
        return pairs.length == 0;
    }

    /** These features and the other's; where both have a name, the other's value wins. */
    public Features with(Features other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        SortedMap<String, String> merged = new TreeMap<>(values);
        merged.putAll(other.values);
        return new Features(merged);
    }

    public Features only(Predicate<String> names) {
        SortedMap<String, String> kept = new TreeMap<>();
        for (int at = 0; at < pairs.length; at += 2) {
            if (names.test(pairs[at])) {
                kept.put(pairs[at], pairs[at + 1]);
            }
        }
        return kept.size() == values.size() ? this : new Features(kept);
    }

    public boolean includes(Features other) {
        for (int at = 0; at < other.pairs.length; at += 2) {
            if (!other.pairs[at + 1].equals(get(other.pairs[at]))) {
                return false;
            }
        }
        return true;
    }

    /** Whether no name has one value here and another there. */
    public boolean agreesWith(Features other) {
        for (int at = 0; at < other.pairs.length; at += 2) {
            String own = get(other.pairs[at]);
            if (own != null && !own.equals(other.pairs[at + 1])) {
                return false;
            }
        }
        return true;
    }

    /** As {@link #toString}, but sorted without regard to case: Number stands before NumType. */
    public String inConlluOrder() {
        for (int at = 2; at < pairs.length; at += 2) {
            if (pairs[at - 2].compareToIgnoreCase(pairs[at]) > 0) {
                return values.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey(String.CASE_INSENSITIVE_ORDER))
                        .map(feature -> feature.getKey() + "=" + feature.getValue())
                        .collect(Collectors.joining("|"));
            }
        }
        return text;
    }

    @JsonValue
    public Map<String, String> asMap() {
        return values;
    }

    @Override
    public int compareTo(Features other) {
        return text.compareTo(other.text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Features features && text.equals(features.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
