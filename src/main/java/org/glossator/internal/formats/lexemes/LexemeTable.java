package org.glossator.internal.formats.lexemes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Letters;

/**
 * Gathers tagged forms, which come in any order, under their lemmas. Words share their endings, so a form costs one
 * reference until its entry is made, and millions of them fit a small heap.
 */
public final class LexemeTable {
    /** Makes a form by cutting letters off the lemma and adding others. */
    private record Ending(int cut, String added, Tag tag) {}

    private final Map<Ending, Ending> endings = new HashMap<>();
    private final Map<String, List<Ending>> lemmas = new LinkedHashMap<>();

    public void add(String lemma, String form, Tag tag) {
        int shared = Letters.sharedStart(lemma, form);
        Ending ending = new Ending(lemma.length() - shared, form.substring(shared), tag);
        lemmas.computeIfAbsent(lemma, key -> new ArrayList<>()).add(endings.computeIfAbsent(ending, key -> key));
    }

    public boolean isEmpty() {
        return lemmas.isEmpty();
    }

    /** Hands over every lexeme, and forgets it, so that the sink has the memory. */
    public void drainInto(EntrySink sink) throws IOException {
        endings.clear();
        Homonyms homonyms = new Homonyms();
        Iterator<Map.Entry<String, List<Ending>>> rest = lemmas.entrySet().iterator();
        while (rest.hasNext()) {
            Map.Entry<String, List<Ending>> next = rest.next();
            String lemma = next.getKey();
            List<Homonyms.Cell> cells = new ArrayList<>(next.getValue().size());
            for (Ending ending : next.getValue()) {
                String form = lemma.substring(0, lemma.length() - ending.cut()) + ending.added();
                cells.add(new Homonyms.Cell(form, ending.tag()));
            }
            rest.remove();
            for (Entry entry : homonyms.entries(lemma, cells)) {
                sink.accept(entry);
            }
        }
    }
}
