package org.glossator.internal.formats.lexemes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/**
 * Parts the forms filed under one lemma into lexemes. Gender or aspect makes a lexeme of its own only where the lemma
 * itself is cited with it, so der See and die See are two, while the past tenses of a Spanish verb stay together.
 */
final class Homonyms {
    record Cell(String form, Tag tag) {}

    /** Forms with a lemma of their own are kept apart by all that is lexical, as no cited lemma stands for them. */
    private record Kind(@Nullable Pos pos, @Nullable Features ownLemma) {}

    /** More are noise in the tags, and a form that fits them all would be copied into each. */
    private static final int MOST_HOMONYMS = 50;

    private static final Comparator<Cell> TABLE_ORDER = Comparator.<Cell>comparingLong(
                    cell -> cell.tag().place())
            .thenComparing(cell -> cell.tag().inflection())
            .thenComparing(cell -> cell.tag().lexical())
            .thenComparing(Cell::form);

    private final Map<Features, Features> sharedFeatures = new HashMap<>();

    List<Entry> entries(String lemma, List<Cell> cells) {
        cells.sort(TABLE_ORDER);
        Map<Kind, List<Cell>> kinds = new LinkedHashMap<>();
        for (Cell cell : cells) {
            Tag tag = cell.tag();
            Kind kind = new Kind(tag.pos(), tag.ownLemma() ? tag.lexical() : null);
            kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(cell);
        }
        reclaimFromNames(lemma, kinds);
        List<Entry> entries = new ArrayList<>();
        kinds.forEach((kind, own) -> {
            if (kind.ownLemma() == null) {
                byLexicalFeatures(lemma, own).forEach((cited, table) -> entries.add(entry(lemma, cited, table)));
            } else {
                byFirstCell(own).forEach((first, table) -> entries.add(entry(first, Features.NONE, table)));
            }
        });
        return entries;
    }

    /**
     * A name that lacks its own lemma, beside a noun that has it, is the rest of that noun: the AOT lexicon tags the
     * plural of a noun of common gender, such as невежда, as a surname's.
     */
    private static void reclaimFromNames(String lemma, Map<Kind, List<Cell>> kinds) {
        Kind names = new Kind(Pos.PROPN, null);
        List<Cell> name = kinds.get(names);
        List<Cell> noun = kinds.get(new Kind(Pos.NOUN, null));
        if (name != null && noun != null && name.stream().allMatch(cell -> isPluralOf(lemma, cell))) {
            kinds.remove(names);
            name.forEach(cell ->
                    noun.add(new Cell(cell.form(), Tag.of(Pos.NOUN, cell.tag().inflection()))));
        }
    }

    private static boolean isPluralOf(String lemma, Cell cell) {
        return !cell.form().equals(lemma)
                && "Plur".equals(cell.tag().inflection().get("Number"));
    }

    private static Map<Features, List<Cell>> byLexicalFeatures(String lemma, List<Cell> cells) {
        Map<Features, List<Cell>> tables = new TreeMap<>();
        for (Cell cell : cells) {
            if (cell.form().equals(lemma) && cell.tag().isCitable()) {
                tables.putIfAbsent(cell.tag().lexical(), new ArrayList<>());
            }
        }
        if (tables.size() < 2 || tables.size() > MOST_HOMONYMS) {
            return Map.of(tables.keySet().stream().findFirst().orElse(Features.NONE), cells);
        }
        for (Cell cell : cells) {
            List<Cell> exact = tables.get(cell.tag().lexical());
            if (exact != null) {
                exact.add(cell);
                continue;
            }
            List<List<Cell>> agreeing = tables.entrySet().stream()
                    .filter(table -> table.getKey().agreesWith(cell.tag().lexical()))
                    .map(Map.Entry::getValue)
                    .toList();
            (agreeing.isEmpty() ? tables.values() : agreeing).forEach(table -> table.add(cell));
        }
        return tables;
    }

    /** Each spelling of the table's first cell is a lemma, and takes the forms that begin most like it. */
    private static Map<String, List<Cell>> byFirstCell(List<Cell> cells) {
        Map<String, List<Cell>> tables = new LinkedHashMap<>();
        for (Cell cell : cells) {
            if (cell.tag().place() == cells.get(0).tag().place()) {
                tables.putIfAbsent(cell.form(), new ArrayList<>());
            }
            tables.entrySet().stream()
                    .max(Comparator.comparingInt(table -> likeness(table.getKey(), cell.form())))
                    .ifPresent(table -> table.getValue().add(cell));
        }
        return tables;
    }

    private static int likeness(String lemma, String form) {
        return lemma.equals(form) ? Integer.MAX_VALUE : Letters.sharedStart(lemma, form);
    }

    private Entry entry(String lemma, Features cited, List<Cell> cells) {
        Features constant = constantFeatures(cited, cells);
        Set<Form> forms = new LinkedHashSet<>(cells.size() * 2);
        forms.add(cells.stream()
                .filter(cell -> cell.form().equals(lemma))
                .findFirst()
                .map(cell -> form(cell, constant))
                .orElseGet(() -> new Form(lemma, Features.NONE)));
        for (Cell cell : cells) {
            forms.add(form(cell, constant));
        }
        return Entry.inflected(lemma, cells.get(0).tag().pos(), constant, List.copyOf(forms));
    }

    /** Those of the cited lemma that no form contradicts, and those that every form has. */
    private Features constantFeatures(Features cited, List<Cell> cells) {
        Features uncontradicted = cited;
        Features everywhere = cells.get(0).tag().lexical();
        for (Cell cell : cells) {
            Features own = cell.tag().lexical();
            if (!own.equals(uncontradicted) || !own.equals(everywhere)) {
                uncontradicted = uncontradicted.only(name -> own.get(name) == null || isSame(name, own, cited));
                Features before = everywhere;
                everywhere = before.only(name -> isSame(name, own, before));
            }
        }
        return shared(uncontradicted.with(everywhere));
    }

    private static boolean isSame(String name, Features one, Features other) {
        String value = one.get(name);
        return value != null && value.equals(other.get(name));
    }

    private Form form(Cell cell, Features constant) {
        Tag tag = cell.tag();
        if (tag.lexical().equals(constant)) {
            return new Form(cell.form(), tag.inflection());
        }
        Features varying = tag.lexical().only(name -> constant.get(name) == null);
        return new Form(cell.form(), shared(varying.with(tag.inflection())));
    }

    private Features shared(Features features) {
        return sharedFeatures.computeIfAbsent(features, key -> key);
    }
}
