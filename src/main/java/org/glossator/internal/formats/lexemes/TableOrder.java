package org.glossator.internal.formats.lexemes;

import java.util.List;
import org.glossator.internal.model.Features;

/** The order of the cells in a grammar's table: singular before plural, nominative before genitive, and so on. */
final class TableOrder {
    /** A feature's name and then its values; the first feature parts the table most coarsely. */
    private static final List<List<String>> FEATURES = List.of(
            List.of("VerbForm", "Inf", "Fin", "Ger", "Conv", "Part"),
            List.of("Degree", "Pos", "Cmp", "Sup"),
            List.of("Mood", "Ind", "Sub", "Cnd", "Imp"),
            List.of("Voice", "Act", "Mid", "Pass"),
            List.of("Tense", "Pres", "Fut", "Imp", "Past"),
            List.of("Variant"),
            List.of("Number", "Sing", "Dual", "Plur"),
            List.of("Person", "1", "2", "3"),
            List.of("Gender", "Masc", "Fem", "Neut"),
            List.of("Case", "Nom", "Gen", "Dat", "Acc", "Ins", "Loc", "Par", "Voc"),
            List.of("Definite", "Ind", "Def"),
            List.of("Style"));

    private static final int PLACES_A_FEATURE = 16;

    private TableOrder() {}

    /** A cell that lacks a feature comes before those that have it, and unlisted values come last. */
    static long place(Features features) {
        long place = 0;
        for (List<String> feature : FEATURES) {
            String value = features.get(feature.get(0));
            int rank = value == null ? 0 : feature.indexOf(value);
            place = place * PLACES_A_FEATURE + (rank < 0 ? feature.size() : rank);
        }
        return place;
    }
}
