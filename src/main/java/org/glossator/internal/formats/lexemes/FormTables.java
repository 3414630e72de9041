package org.glossator.internal.formats.lexemes;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.StressedForms;
import org.jspecify.annotations.Nullable;

/** Makes tables of the forms that dictionaries list with tags in English words, or with none. */
public final class FormTables {
    private static final int MOST_CELLS_OF_A_ROW = 24;
    private static final Map<String, Features> TAGS = load();

    private FormTables() {}

    private static Map<String, Features> load() {
        Map<String, Features> tags = new HashMap<>();
        for (GrammarFile.Line line : GrammarFile.read("mul", "wiktionary.txt")) {
            line.cellsFrom(1).forEach(word -> tags.put(word, Features.parse(line.cell(0))));
        }
        return tags;
    }

    /** A feature that the tags give two values, as in "nominative accusative", has both. */
    public static Features features(Collection<String> tags) {
        Map<String, Set<String>> values = new HashMap<>();
        for (String word : Letters.lower(String.join(" ", tags)).split("[ /,]", -1)) {
            TAGS.getOrDefault(word, Features.NONE).asMap().forEach((name, value) -> values.computeIfAbsent(
                            name, key -> new TreeSet<>())
                    .add(value));
        }
        Map<String, String> joined = new HashMap<>();
        values.forEach((name, all) -> {
            // An adverbial participle is one thing, not two; so are a past imperfect and a future perfect.
            if (all.size() > 1) {
                all.remove("Past");
            }
            joined.put(name, all.contains("Conv") ? "Conv" : String.join(",", all));
        });
        return Features.of(joined);
    }

    /** A cell for each case, gender, person and number of a row that names several. */
    public static List<Features> cells(Features row) {
        List<Features> cells = List.of(row);
        for (String name : List.of("Case", "Gender", "Person", "Number")) {
            String values = row.get(name);
            if (values != null && values.contains(",")) {
                cells = cells.stream()
                        .flatMap(cell -> Stream.of(values.split(",", -1))
                                .map(value -> cell.with(Features.of(Map.of(name, value)))))
                        .limit(MOST_CELLS_OF_A_ROW)
                        .toList();
            }
        }
        return cells;
    }

    /** Those of the features that hold for a whole word of this kind. */
    public static Features lexical(@Nullable Pos pos, Features features) {
        return Tag.of(pos, features).lexical();
    }

    /** A form as one text, for a {@link Spool}. */
    public static String packed(String form, Features features) {
        return features + "\t" + form;
    }

    public static List<Form> unpacked(List<String> texts) {
        return texts.stream()
                .map(text -> text.split("\t", 2))
                .map(halves -> new Form(halves[1], Features.parse(halves[0])))
                .toList();
    }

    /** The entry with a table that begins with its own cell; unchanged if no form differs from the lemma. */
    public static Entry with(Entry entry, List<Form> forms) {
        Set<Form> cells = new LinkedHashSet<>();
        for (Form form : forms) {
            if (!form.form().isBlank()) {
                cells.add(new Form(
                        Letters.withoutStress(form.form().strip()),
                        Tag.of(entry.pos(), form.features()).inflection()));
            }
        }
        if (cells.stream().allMatch(cell -> cell.form().equals(entry.lemma()))) {
            return entry;
        }
        Form own = cells.stream()
                .filter(cell -> cell.form().equals(entry.lemma())
                        && Tag.of(entry.pos(), cell.features()).isCitable())
                .min(Comparator.<Form, Boolean>comparing(
                                cell -> !"Inf".equals(cell.features().get("VerbForm")))
                        .thenComparingLong(cell -> TableOrder.place(cell.features())))
                .orElse(new Form(entry.lemma(), Features.NONE));
        return entry.withForms(
                        Stream.concat(Stream.of(own), cells.stream()).distinct().toList())
                .with(Detail.STRESSED_FORMS, StressedForms.packed(forms));
    }
}
