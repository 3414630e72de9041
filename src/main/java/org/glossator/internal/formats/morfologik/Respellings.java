package org.glossator.internal.formats.morfologik;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Form;

/** Removes the plainer spelling that a dictionary lists beside the full one, such as шел beside шёл. */
final class Respellings {
    private final Map<Character, Character> plainLetters;

    Respellings(Map<Character, Character> plainLetters) {
        this.plainLetters = plainLetters;
    }

    String plain(String word) {
        String plain = word;
        for (Map.Entry<Character, Character> letter : plainLetters.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        return plain;
    }

    Entry dropFrom(Entry entry) {
        Set<Form> doubles = new HashSet<>();
        for (Form form : entry.forms()) {
            String plain = plain(form.form());
            if (!plain.equals(form.form())) {
                doubles.add(new Form(plain, form.features()));
            }
        }
        // The lemma keeps its cell even where the dictionary cites it in the plain spelling.
        doubles.remove(entry.forms().get(0));
        if (doubles.isEmpty()) {
            return entry;
        }
        List<Form> kept =
                entry.forms().stream().filter(form -> !doubles.contains(form)).toList();
        return Entry.inflected(entry.lemma(), entry.pos(), entry.features(), kept);
    }
}
