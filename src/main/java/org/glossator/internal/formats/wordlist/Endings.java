package org.glossator.internal.formats.wordlist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;

/** The named sets of {@code endings.txt}, and the notation {@code ?TEXT:REF.REF} in which tables are written. */
final class Endings {
    private static final int MOST_CELLS = 10_000;

    private final Map<String, List<Cell>> sets = new HashMap<>();

    Endings(List<GrammarFile.Line> lines) {
        for (GrammarFile.Line line : lines) {
            List<Cell> cells = cells(line, 1);
            sets.computeIfAbsent(line.cell(0), name -> new ArrayList<>()).addAll(cells);
        }
    }

    /** The cells that the line's parts spell out, from the given one on. */
    List<Cell> cells(GrammarFile.Line line, int from) {
        List<Cell> cells = new ArrayList<>();
        for (String part : line.cellsFrom(from)) {
            cells.addAll(unfold(part, line));
        }
        return cells;
    }

    private List<Cell> unfold(String part, GrammarFile.Line line) {
        int colon = part.indexOf(':');
        if (colon < 0) {
            throw line.wrong("'" + part + "' is not of the form TEXT:SET");
        }
        boolean optional = part.startsWith("?");
        List<Cell> cells =
                List.of(new Cell(part.substring(optional ? 1 : 0, colon), Features.NONE, optional ? part : ""));
        for (String reference : part.substring(colon + 1).split("\\.", -1)) {
            List<Cell> next = resolve(reference, line);
            if ((long) cells.size() * next.size() > MOST_CELLS) {
                throw line.wrong("'" + part + "' spells out more than " + MOST_CELLS + " cells");
            }
            cells = cells.stream()
                    .flatMap(cell -> next.stream().map(cell::followedBy))
                    .toList();
        }
        return cells;
    }

    private List<Cell> resolve(String reference, GrammarFile.Line line) {
        if (reference.contains("=") || reference.equals("_")) {
            return List.of(new Cell("", Features.parse(reference), ""));
        }
        List<Cell> set = sets.get(reference);
        if (set == null) {
            throw line.wrong("no set of endings named '" + reference + "' has been defined");
        }
        return set;
    }
}
