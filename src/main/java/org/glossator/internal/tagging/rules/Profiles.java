package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glossator.internal.tagging.Reading;
import org.glossator.internal.util.BoundedCache;
import org.jspecify.annotations.Nullable;

/** Makes and caches the profiles of readings under one file of rules. Safe for many threads. */
final class Profiles {
    private static final int BYTES_A_READING = 100;
    private static final int MOST_CELLS = 5000;
    private static final int LONGEST_CACHED = 40;

    private final RuleFile file;
    private final BoundedCache<Key, List<Profile>> byToken;
    private final Map<String, CellTests> byCell = new ConcurrentHashMap<>();

    /** All that a pattern can see of a token, which its readings' chances are not. */
    private static final class Key {
        final String form;
        final int place;
        final List<Reading> readings;

        Key(Sentence sentence, int at) {
            form = sentence.form(at);
            place = (sentence.opens(at) ? 1 : 0) + (at == sentence.size() - 1 ? 2 : 0);
            readings = sentence.readings(at);
        }

        @Override
        public int hashCode() {
            return (form.hashCode() * 31 + readings.size()) * 4 + place;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Key key
                    && place == key.place
                    && form.equals(key.form)
                    && readings.size() == key.readings.size())) {
                return false;
            }
            for (int at = 0; at < readings.size(); at++) {
                if (!looksAlike(readings.get(at), key.readings.get(at))) {
                    return false;
                }
            }
            return true;
        }

        private static boolean looksAlike(Reading one, Reading other) {
            return one.upos() == other.upos()
                    && one.listed() == other.listed()
                    && one.lemma().equals(other.lemma())
                    && one.features().equals(other.features());
        }
    }

    Profiles(RuleFile file, long cacheBytes) {
        this.file = file;
        this.byToken = new BoundedCache<>(cacheBytes, (key, profiles) -> BYTES_A_READING * (2 + profiles.size()));
    }

    List<Profile> of(Sentence sentence, int at) {
        Key key = new Key(sentence, at);
        List<Profile> profiles = byToken.get(key);
        if (profiles == null) {
            profiles = new ArrayList<>(key.readings.size());
            for (Reading reading : key.readings) {
                profiles.add(tests(reading).profile(sentence, at, reading));
            }
            if (key.form.length() <= LONGEST_CACHED) {
                byToken.put(key, profiles);
            }
        }
        return profiles;
    }

    private CellTests tests(Reading reading) {
        String cell = reading.upos() + " " + reading.features();
        CellTests tests = byCell.get(cell);
        if (tests == null) {
            if (byCell.size() >= MOST_CELLS) {
                byCell.clear();
            }
            tests = new CellTests(file, reading);
            byCell.put(cell, tests);
        }
        return tests;
    }
}
