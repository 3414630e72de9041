package org.glossator.internal.formats.core;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Reads a language's core dictionary. A function word's entry holds the translations of its forms too. */
public record CoreReader(String language) implements Entries {
    private record Word(String word, Pos pos, Features features, @Nullable String formOf) {}

    @Override
    public void readInto(EntrySink sink) throws IOException {
        List<CoreLine> lines = new ArrayList<>();
        for (CoreFiles.CoreFile file : CoreFiles.of(language)) {
            lines.addAll(file.lines());
        }
        if (lines.isEmpty()) {
            throw Problem.failure("there is no core dictionary of " + language);
        }
        for (Entry entry : entries(lines)) {
            sink.accept(entry);
        }
    }

    /** Of two lines on one word, the first stands. */
    static List<Entry> entries(List<CoreLine> lines) {
        Set<Word> seen = new HashSet<>();
        List<CoreLine> lemmas = new ArrayList<>();
        Map<String, List<CoreLine>> forms = new LinkedHashMap<>();
        for (CoreLine line : lines) {
            String lemma = line.formOf();
            if (seen.add(new Word(line.word(), line.pos(), line.features(), lemma))) {
                (lemma == null ? lemmas : forms.computeIfAbsent(lemma, unused -> new ArrayList<>())).add(line);
            }
        }
        List<Entry> entries = new ArrayList<>();
        for (CoreLine line : lemmas) {
            List<Sense> senses = new ArrayList<>(line.senses());
            formsOf(line, forms.getOrDefault(line.word(), List.of())).forEach(form -> append(form.senses(), senses));
            entries.add(Entry.headword(line.word(), line.pos(), line.features(), senses)
                    .withDetails(line.details()));
        }
        return entries;
    }

    /** A form that is listed under the auxiliary or the determiner alone serves the verb or the pronoun too. */
    private static Collection<CoreLine> formsOf(CoreLine lemma, List<CoreLine> forms) {
        Map<String, CoreLine> chosen = new LinkedHashMap<>();
        for (CoreLine form : forms) {
            if (form.pos() == lemma.pos()) {
                chosen.put(form.word(), form);
            } else if (Pos.areAlike(form.pos(), lemma.pos())) {
                chosen.putIfAbsent(form.word(), form);
            }
        }
        return chosen.values();
    }

    private static void append(List<Sense> more, List<Sense> senses) {
        int before = senses.get(senses.size() - 1).group();
        more.forEach(sense -> senses.add(sense.inGroup(before + sense.group())));
    }
}
