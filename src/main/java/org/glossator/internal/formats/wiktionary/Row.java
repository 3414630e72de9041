package org.glossator.internal.formats.wiktionary;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;

/** A word as an entry lists it, with the tags that say what it is to the lemma. */
public record Row(String form, Set<String> tags) {
    private static final Pattern BETWEEN_TAGS = Pattern.compile("[\\s/,’']+");

    /** The tags may also be a description, such as "nominative/accusative plural". */
    public static Row of(String form, Collection<String> tags) {
        Set<String> words = new LinkedHashSet<>(List.of(BETWEEN_TAGS.split(Letters.lower(String.join(" ", tags)), -1)));
        words.removeAll(List.of("", "form-of"));
        return new Row(form.strip(), words);
    }

    public Features features() {
        return FormTables.features(tags);
    }
}
