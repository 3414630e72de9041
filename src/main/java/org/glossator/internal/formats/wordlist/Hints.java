package org.glossator.internal.formats.wordlist;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;

/** What other sources say of words: parts of speech, lexical features and counts. None of it is taken on trust. */
final class Hints {
    private record Word(String lemma, Pos pos) {}

    private final Map<Word, Features> features = new HashMap<>();
    private final Map<String, Double> counts = new HashMap<>();

    Hints(List<Entries> sources) throws IOException {
        for (Entries source : sources) {
            source.readInto(this::add);
        }
    }

    private void add(Entry entry) {
        if (entry.standing() == Standing.TOKEN) {
            counts.merge(entry.lemma(), entry.count(), Double::sum);
        } else if (entry.pos() != null) {
            features.merge(new Word(entry.lemma(), entry.pos()), entry.features(), Hints::undisputed);
        }
    }

    private static Features undisputed(Features one, Features other) {
        return one.with(other).only(name -> one.only(name::equals).agreesWith(other));
    }

    boolean says(String lemma, Pos pos) {
        return features.containsKey(new Word(lemma, pos));
    }

    /** The lemmas that some hint gives this part of speech, in order. */
    List<String> lemmas(Pos pos) {
        return features.keySet().stream()
                .filter(word -> word.pos() == pos)
                .map(Word::lemma)
                .sorted()
                .toList();
    }

    Features features(String lemma, Pos pos) {
        return features.getOrDefault(new Word(lemma, pos), Features.NONE);
    }

    double count(String form) {
        return counts.getOrDefault(form, 0.0);
    }
}
