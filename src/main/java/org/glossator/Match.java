package org.glossator;

import java.util.List;
import java.util.OptionalInt;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.util.Json;

/** A form that a search found. It is immutable, and stays valid after its {@link Glossator} is closed. */
public final class Match {
    private final org.glossator.internal.search.Match whole;

    Match(org.glossator.internal.search.Match whole) {
        this.whole = whole;
    }

    /** Returns the form as its dictionary spells it. */
    public String form() {
        return whole.form();
    }

    /** Returns the number of edits between the query and the form, for a fuzzy search only. */
    public OptionalInt distance() {
        Integer edits = whole.distance();
        return edits == null ? OptionalInt.empty() : OptionalInt.of(edits);
    }

    /** Returns the lemmas that have the form, commonest first; for a coined compound, those of its parts. */
    public List<String> lemmas() {
        return List.copyOf(whole.lemmas());
    }

    /** Whether the form is in no source: a search by meaning that finds nothing may propose compounds. */
    public boolean isCoined() {
        return Boolean.TRUE.equals(whole.coined());
    }

    /** Returns the first few translations or definitions. */
    public List<String> meanings() {
        return whole.glosses().stream().map(Gloss::text).toList();
    }

    /** Returns the same meanings grouped into senses, with their notes, and with guesses marked. */
    public List<Sense> senses() {
        return Sense.of(whole.glosses());
    }

    /** Returns all of it as the HTTP API gives it. */
    public String toJson() {
        return Json.write(whole);
    }

    @Override
    public String toString() {
        return form();
    }
}
