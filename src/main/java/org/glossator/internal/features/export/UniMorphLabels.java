package org.glossator.internal.features.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Turns Universal Dependencies into UniMorph labels, by reading the importer's table backwards. */
final class UniMorphLabels {
    private record Label(String name, @Nullable Pos pos, Features features) {}

    private final List<Label> table = new ArrayList<>();
    private final Map<String, String> known = new HashMap<>();

    UniMorphLabels() {
        for (GrammarFile.Line line : GrammarFile.read("mul", "unimorph.txt")) {
            Pos pos = line.cell(1).equals("_") ? null : Pos.parse(line.cell(1));
            table.add(new Label(line.cell(0), pos, Features.parse(line.cell(2))));
        }
    }

    String of(@Nullable Pos pos, Features features) {
        return known.computeIfAbsent(pos + " " + features, key -> translate(pos, features));
    }

    private String translate(@Nullable Pos pos, Features features) {
        Set<String> left = new LinkedHashSet<>();
        features.asMap().forEach((name, values) -> {
            for (String value : values.split(",", -1)) {
                left.add(name + "=" + value);
            }
        });
        StringJoiner labels = new StringJoiner(";");
        labels.add(table.stream()
                .filter(label -> label.pos() == pos && label.features().isEmpty())
                .map(Label::name)
                .findFirst()
                .orElse("X"));
        for (Label label : table) {
            List<String> pairs = List.of(label.features().toString().split("\\|", -1));
            if ((label.pos() == null || label.pos() == pos) && left.containsAll(pairs)) {
                pairs.forEach(left::remove);
                labels.add(label.name());
            }
        }
        // What the schema cannot say still keeps its cell apart from the others.
        for (String pair : left) {
            String name = pair.startsWith("Variant=") ? pair.substring(pair.indexOf('=') + 1) : "LGSPEC_" + pair;
            labels.add(name.replaceAll("[^\\p{L}\\d]+", "_").toUpperCase(Locale.ROOT));
        }
        return labels.toString();
    }
}
