package org.glossator.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stress of a word's forms. It is kept apart from the paradigm, which words with any stress share. */
public final class StressedForms {
    private final Map<String, List<Form>> bySpelling = new HashMap<>();

    /** Reads what {@link #packed} wrote. */
    public StressedForms(String packed) {
        packed.lines().map(line -> line.split("\t", 2)).forEach(halves -> bySpelling
                .computeIfAbsent(Letters.withoutStress(halves[1]), unused -> new ArrayList<>())
                .add(new Form(halves[1], Features.parse(halves[0]))));
    }

    /** The forms that have a stress mark, as one text; less the cells that have it in several places. */
    public static String packed(List<Form> written) {
        Map<Form, Set<String>> marks = new LinkedHashMap<>();
        for (Form form : written) {
            String marked = Letters.composed(form.form().strip());
            String plain = Letters.withoutStress(marked);
            if (!marked.equals(plain) && marked.lines().count() == 1) {
                marks.computeIfAbsent(new Form(plain, form.features()), unused -> new HashSet<>())
                        .add(marked);
            }
        }
        return marks.entrySet().stream()
                .filter(cell -> cell.getValue().size() == 1)
                .map(cell -> cell.getKey().features() + "\t"
                        + cell.getValue().iterator().next())
                .collect(Collectors.joining("\n"));
    }

    /** Null unless the source has one stress for this cell, which another source may name in more or fewer words. */
    public @Nullable String of(String form, Features cell) {
        if (bySpelling.isEmpty()) {
            return null;
        }
        List<String> marked = bySpelling.getOrDefault(form, List.of()).stream()
                .filter(known -> known.features().agreesWith(cell))
                .map(Form::form)
                .distinct()
                .toList();
        return marked.size() == 1 ? marked.get(0) : null;
    }
}
