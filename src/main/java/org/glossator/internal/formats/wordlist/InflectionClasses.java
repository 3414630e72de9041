package org.glossator.internal.formats.wordlist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;

/** The classes of {@code classes.txt}, found by the ending of a lemma or of any form. */
final class InflectionClasses {
    private final Map<String, List<InflectionClass>> byLemmaEnding = new HashMap<>();

    private final Map<String, List<InflectionClass>> byFormEnding = new HashMap<>();

    InflectionClasses(List<GrammarFile.Line> lines, Endings endings) {
        Map<String, String> variables = new LinkedHashMap<>();
        int rank = 0;
        for (GrammarFile.Line line : lines) {
            if (line.cell(0).equals("letters")) {
                variables.put(line.cell(1), line.cell(2));
                continue;
            }
            InflectionClass written = new InflectionClass(
                    rank++,
                    Pos.parse(line.cell(0)),
                    Features.parse(line.cell(1)),
                    line.cell(2),
                    endings.cells(line, 4));
            spellOut(written, variables).forEach(this::add);
        }
    }

    /** The classes that a lemma of this shape might belong to. */
    List<InflectionClass> admitting(String lemma) {
        List<InflectionClass> found = new ArrayList<>();
        for (int cut = 0; cut <= lemma.length(); cut++) {
            for (InflectionClass type : byLemmaEnding.getOrDefault(lemma.substring(cut), List.of())) {
                if (type.admits(lemma)) {
                    found.add(type);
                }
            }
        }
        return found;
    }

    /** Gives every lemma and class whose table would hold the form in a cell that is not optional. */
    void lemmasOf(String form, BiConsumer<String, InflectionClass> found) {
        for (int cut = 0; cut <= form.length(); cut++) {
            for (InflectionClass type : byFormEnding.getOrDefault(form.substring(cut), List.of())) {
                String lemma = form.substring(0, cut) + type.ending();
                if (type.admits(lemma)) {
                    found.accept(lemma, type);
                }
            }
        }
    }

    private void add(InflectionClass type) {
        byLemmaEnding.computeIfAbsent(type.ending(), key -> new ArrayList<>()).add(type);
        type.cells().stream()
                .filter(cell -> !cell.optional())
                .map(Cell::ending)
                .distinct()
                .forEach(ending -> byFormEnding
                        .computeIfAbsent(ending, key -> new ArrayList<>())
                        .add(type));
    }

    private static List<InflectionClass> spellOut(InflectionClass written, Map<String, String> variables) {
        List<InflectionClass> types = List.of(written);
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            if (written.ending().contains(variable.getKey())) {
                types = types.stream()
                        .flatMap(type -> variable.getValue()
                                .codePoints()
                                .mapToObj(letter -> type.with(variable.getKey(), Character.toString(letter))))
                        .toList();
            }
        }
        return types;
    }
}
