package org.glossator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glossator.internal.model.Attributed;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Json;

/** One explanation of a word. It is immutable, and stays valid after its {@link Glossator} is closed. */
public final class Analysis {
    private final String language;
    private final org.glossator.internal.model.Analysis whole;

    Analysis(String language, org.glossator.internal.model.Analysis whole) {
        this.language = language;
        this.whole = whole;
    }

    /** Returns the code of the language in which the word was looked up. */
    public String language() {
        return language;
    }

    /**
     * Returns what the word is: {@code headword}, {@code inflection}, {@code derivation}, {@code compound},
     * {@code misspelling}, {@code archaic}, {@code name}, {@code foreign} or {@code other}. More kinds may be added.
     */
    public String kind() {
        return whole.kind().label();
    }

    /** Returns the dictionary form of the whole word, or of its correction. */
    public String lemma() {
        return whole.lemma();
    }

    /** Returns the entry's head as a learner's dictionary has it, such as {@code der Hut, Hüte}. */
    public String headline() {
        return whole.heading().headline();
    }

    /** Returns the lemma in the International Phonetic Alphabet, if a source gives it. */
    public Optional<String> ipa() {
        return Optional.ofNullable(whole.heading().ipa()).map(Attributed::text);
    }

    /** Returns the Universal Dependencies part of speech, such as {@code NOUN}, if it is known. */
    public Optional<String> pos() {
        return Optional.ofNullable(whole.pos()).map(Pos::name);
    }

    /** Returns the Universal Dependencies features, such as {@code Case} to {@code Gen}. */
    public Map<String, String> features() {
        return whole.features().asMap();
    }

    /** Returns the features of which {@link #features} has only the likeliest value, each with all that it may have. */
    public Map<String, List<String>> undecided() {
        return whole.undecided();
    }

    /** Returns the form that was meant by a misspelling or an old spelling. */
    public Optional<String> correction() {
        return Optional.ofNullable(whole.correction());
    }

    /** Returns how likely this reading is, from 0 to 1. */
    public double confidence() {
        return whole.confidence();
    }

    /** Whether the lemma, or this form of it, is in no source. */
    public boolean isGuessed() {
        return whole.guessed();
    }

    /** Returns the bare translations or definitions, the most central first. */
    public List<String> meanings() {
        return whole.glosses().stream().map(Gloss::text).toList();
    }

    /** Returns the same meanings grouped into senses, with their notes, and with guesses marked. */
    public List<Sense> senses() {
        return Sense.of(whole.glosses());
    }

    /** Returns the lemmas of a compound's parts; for any other word, none. */
    public List<String> partLemmas() {
        return whole.parts().stream().map(Part::lemma).toList();
    }

    /** Returns all of it as the HTTP API gives it, with its steps and the sources of its meanings. */
    public String toJson() {
        return Json.write(whole);
    }

    @Override
    public String toString() {
        return lemma() + " (" + kind() + ")";
    }
}
