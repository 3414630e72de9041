package org.glossator.internal.formats.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.lexemes.Tag;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;

/** Turns UniMorph labels, such as {@code N;MASC;SG;GEN}, into Universal Dependencies. */
final class UniMorphTags {
    /** The schema is of no one language, and BCP 47 has a code for that. */
    static final String LANGUAGE = "mul";

    static final String FILE = "unimorph.txt";

    private static final Pattern POSSESSOR = Pattern.compile("PSS\\(([123]),(S|P|D)[GLU](?:,(M|F)[A-Z]+)?\\)");
    private static final Pattern SUBJECT = Pattern.compile("NOM\\(([123][^()]*)\\)");

    private final Map<String, Pos> partsOfSpeech = new HashMap<>();
    private final Map<String, Features> labels = new HashMap<>();
    private final Map<String, Optional<Tag>> known = new HashMap<>();

    UniMorphTags() {
        for (GrammarFile.Line line : GrammarFile.read(LANGUAGE, FILE)) {
            if (!line.cell(1).equals("_")) {
                partsOfSpeech.put(line.cell(0), Pos.parse(line.cell(1)));
            }
            labels.put(line.cell(0), Features.parse(line.cell(2)));
        }
    }

    /** Nothing if none of the labels is of the schema. */
    Optional<Tag> read(String text) {
        return known.computeIfAbsent(text, this::translate);
    }

    private Optional<Tag> translate(String text) {
        List<String> written = flattened(text.toUpperCase(Locale.ROOT));
        if (written.stream().noneMatch(labels::containsKey)) {
            return Optional.empty();
        }
        Pos pos = null;
        Map<String, String> values = new HashMap<>();
        for (String label : written) {
            if (pos == null || label.startsWith("V.")) {
                pos = partsOfSpeech.getOrDefault(label, pos);
            }
            features(label).asMap().forEach((name, value) -> values.merge(name, value, UniMorphTags::both));
        }
        if (pos == Pos.VERB && (values.containsKey("Mood") || values.containsKey("Person"))) {
            values.putIfAbsent("VerbForm", "Fin");
        }
        return Optional.of(Tag.of(pos, Features.of(values)));
    }

    /** Version 4 of the schema nests labels, as in {@code N;ACC(PL;PSS(1,SG))} and {@code V;PST;NOM(3,SG)}. */
    private static List<String> flattened(String text) {
        Matcher possessor = POSSESSOR.matcher(text);
        String flat = SUBJECT.matcher(possessor.replaceAll("PSS$1$2$3")).replaceAll("$1");
        return Pattern.compile("[;,()\\s]+")
                .splitAsStream(flat)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    /** A label outside the schema becomes a variant, so that the cells it tells apart stay apart. */
    private Features features(String label) {
        Features listed = labels.get(label);
        if (listed != null) {
            return listed;
        }
        Map<String, String> values = new HashMap<>();
        for (String part : label.split("[+/]")) {
            String name = Letters.capitalised(Letters.lower(part.replaceAll("[^\\p{L}\\d]", "")));
            Features unlisted = name.isEmpty() ? Features.NONE : Features.of(Map.of("Variant", name));
            labels.getOrDefault(part, unlisted)
                    .asMap()
                    .forEach((key, value) -> values.merge(key, value, UniMorphTags::both));
        }
        return Features.of(values);
    }

    private static String both(String one, String other) {
        return String.join(",", new TreeSet<>(List.of((one + "," + other).split(","))));
    }
}
