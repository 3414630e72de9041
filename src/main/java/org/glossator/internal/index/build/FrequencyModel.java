package org.glossator.internal.index.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.index.CountedParadigm;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.build.FormCounts.Observed;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Frequency lists count forms, and a form may belong to several lexemes (стали). Expectation maximisation shares each
 * count among them, by how common their other forms are and by how common each cell is in its part of speech.
 */
final class FrequencyModel {
    private static final int ROUNDS = 6;

    /** A lexeme with fewer counted cells says little about how its occurrences spread. */
    private static final int TELLING_CELLS = 3;

    private static final double CELL_PRIOR = 0.05;

    /** What a mere headword gets of a count that an inflected lexeme explains: as its lemma, and as a guessed form. */
    private static final double SHADOWED_LEMMA = 0.04;

    private static final double SHADOWED_FORM = 0.001;

    /**
     * Left alone, a lexeme with no form of its own in the lists takes whatever a homograph has beyond the average
     * (Tagen, "the meeting", from Tag). So it is believed less, and less again if no dictionary explains it.
     */
    private static final double UNPROVEN = 0.3;

    /** Where a core dictionary names the common words, any other is believed this much beside them. */
    private static final double UNCOMMON = 0.2;

    /** And one that the core calls rare: all its forms may be another word's, and then no count tells them apart. */
    private static final double RARE = 0.005;

    /** A dictionary of definitions has nearly every word, so what it lacks (sea as an adjective) is believed this much. */
    private static final double UNDEFINED = 0.02;

    /** A core entry's band is a prior too: the trust in a word falls as this power of its band. */
    private static final double BAND_EXPONENT = -0.3;

    /** By Zipf's law a word's share of a text is about this, over its rank. */
    private static final double ZIPF = 0.08;

    private static final int WORDS_IN_BAND = 450;

    /** Lists are of one kind of text, so a core word gets at least this part of the count that its band suggests. */
    private static final double BAND_SHARE = 0.1;

    /** The rank taken for a function word of one letter, which lists leave out. */
    private static final int RANK_OF_A_LETTER = 30;

    /** Lists of written text hardly have "I" and "you", so a core word's form of address, or of those persons, gets at least this share. */
    private static final double SPOKEN_SHARE = 0.004;

    private static final int BAND_OF_INTERJECTIONS = 5;

    private final boolean hasCore;
    private final boolean hasDefinitions;
    private final FormCounts counts;
    private final ParadigmPool paradigms;
    private final KnownForms inflectedForms;
    private final Folding folding;
    private final Map<Integer, Counted> lexemes = new HashMap<>();
    private final Map<Tag, Tally> tags = new HashMap<>();
    private final Map<Integer, float[]> shares = new HashMap<>();

    private final List<List<Sighting>> rare = new ArrayList<>();

    private record Tag(@Nullable Pos pos, Features features) {}

    private record Sighting(int cell, Observed form) {}

    private static final class Tally {
        double seen;
        double possible;

        double weight() {
            return (seen + CELL_PRIOR) / (possible + 1);
        }
    }

    private static final class Counted {
        final int paradigm;
        final double prior;
        final double inCore;
        final List<Sighting> sightings;
        double trust;
        double count;

        Counted(int paradigm, double prior, List<Sighting> sightings, double trust, double inCore) {
            this.inCore = inCore;
            this.trust = trust;
            this.paradigm = paradigm;
            this.prior = prior;
            this.sightings = sightings;
            this.count = prior;
        }
    }

    FrequencyModel(Intake intake, Folding folding) {
        this.counts = intake.counts;
        this.hasCore = intake.hasCore();
        this.hasDefinitions = intake.hasDefinitions();
        this.paradigms = intake.paradigms;
        this.inflectedForms = intake.inflectedForms;
        this.folding = folding;
    }

    /** The count of a lexeme that no list has seen: dictionaries explain the commoner words, and few names. */
    double prior(Draft draft) {
        double share =
                switch (draft.standing) {
                    case INFLECTED -> draft.hasGlosses() ? 0.6 : 0.1;
                    case HEADWORD -> 0.1;
                    case WORD, TOKEN -> 0.03;
                };
        return counts.rarest() * share * (paradigms.get(draft.paradigm).pos() == Pos.PROPN ? 0.2 : 1);
    }

    void add(int id, Draft draft) {
        List<Form> forms = paradigms.get(draft.paradigm).forms(draft.lemma);
        List<Sighting> sightings = new ArrayList<>(0);
        for (int cell = 0; cell < forms.size(); cell++) {
            Observed form = counts.find(folding.casedKey(forms.get(cell).form()));
            if (form != null) {
                sightings.add(new Sighting(cell, form));
            }
        }
        if (!sightings.isEmpty()) {
            sightings.forEach(seen -> seen.form().ownedBy(draft.lemma));
            if (isRare(draft)) {
                rare.add(sightings);
            } else if (draft.isCommon()) {
                sightings.forEach(seen -> seen.form().isOfCommonWord = true);
            }
            double trust = draft.hasGlosses() || !isInflectingClass(draft.paradigm) ? 1 : UNPROVEN;
            lexemes.put(id, new Counted(draft.paradigm, prior(draft), sightings, trust, standingInCore(draft)));
        }
    }

    private static boolean isRare(Draft draft) {
        return draft.details.containsKey(Detail.RARE);
    }

    private double standingInCore(Draft draft) {
        if (isRare(draft)) {
            return RARE;
        }
        if (hasDefinitions && !draft.hasGlosses()) {
            return UNDEFINED;
        }
        if (!draft.isCommon()) {
            return hasCore ? UNCOMMON : 1;
        }
        return Math.pow(Math.max(1, draft.band()), BAND_EXPONENT);
    }

    private boolean isInflectingClass(int paradigm) {
        Pos pos = paradigms.get(paradigm).pos();
        return pos == Pos.NOUN || pos == Pos.VERB || pos == Pos.ADJ;
    }

    void fit() {
        // The rounds would let a rare word win back what its trust loses it: чета, the band, from чета, to read.
        rare.forEach(sightings -> sightings.removeIf(seen -> seen.form().isOfCommonWord));
        lexemes.values().removeIf(lexeme -> lexeme.sightings.isEmpty());
        for (Counted lexeme : lexemes.values()) {
            if (lexeme.sightings.stream().anyMatch(seen -> seen.form().owners == 1)) {
                lexeme.trust = 1;
            } else if (isInflectingClass(lexeme.paradigm)) {
                lexeme.trust *= UNPROVEN;
            }
            lexeme.trust *= lexeme.inCore;
        }
        for (int round = 0; round < ROUNDS; round++) {
            expect();
            maximise();
        }
        expect();
    }

    private void expect() {
        counts.clearExpectations();
        for (Counted lexeme : lexemes.values()) {
            float[] own = shares(lexeme.paradigm);
            lexeme.sightings.forEach(seen -> seen.form().expected += lexeme.trust * lexeme.count * own[seen.cell()]);
        }
    }

    private void maximise() {
        Map<Integer, double[]> spread = new HashMap<>();
        for (Counted lexeme : lexemes.values()) {
            float[] own = shares(lexeme.paradigm);
            double[] claimed = lexeme.sightings.stream()
                    .mapToDouble(seen -> claim(seen.form(), lexeme.trust * lexeme.count * own[seen.cell()]))
                    .toArray();
            double total = Arrays.stream(claimed).sum();
            lexeme.count = Math.sqrt(total * typicalCount(lexeme, own, claimed)) + lexeme.prior;
            if (claimed.length >= Math.min(TELLING_CELLS, own.length) && total > counts.floor()) {
                // The last place counts the lexemes.
                double[] cells = spread.computeIfAbsent(lexeme.paradigm, unused -> new double[own.length + 1]);
                cells[own.length]++;
                for (int i = 0; i < claimed.length; i++) {
                    cells[lexeme.sightings.get(i).cell()] += claimed[i] / total;
                }
            }
        }
        tags.clear();
        shares.clear();
        spread.forEach((id, cells) -> {
            Paradigm paradigm = paradigms.get(id);
            for (int cell = 0; cell < cells.length - 1; cell++) {
                Tally tally = tags.computeIfAbsent(tag(paradigm, cell), unused -> new Tally());
                tally.seen += cells[cell];
                tally.possible += cells[cells.length - 1];
            }
        });
    }

    /** The count to which the cells point in their geometric mean, which one form with a busy homograph cannot raise. */
    private double typicalCount(Counted lexeme, float[] own, double[] claimed) {
        double[] cells = new double[own.length];
        Arrays.setAll(cells, cell -> Math.min(lexeme.count * own[cell], counts.floor() / 2));
        for (int i = 0; i < claimed.length; i++) {
            cells[lexeme.sightings.get(i).cell()] = claimed[i];
        }
        double logCount = 0;
        for (int cell = 0; cell < own.length; cell++) {
            logCount += own[cell] * Math.log(cells[cell] / own[cell]);
        }
        return Math.exp(logCount);
    }

    private static double claim(Observed form, double expected) {
        return form.count * expected / form.expected;
    }

    private static Tag tag(Paradigm paradigm, int cell) {
        return new Tag(paradigm.pos(), paradigm.cells().get(cell).features());
    }

    /** For a paradigm that is new to this layer, and was counted in another. */
    void adoptShares(int id, CountedParadigm counted) {
        shares.computeIfAbsent(id, unused -> {
            float[] own = new float[counted.paradigm().cells().size()];
            for (int cell = 0; cell < own.length; cell++) {
                own[cell] = counted.share(cell);
            }
            return own;
        });
    }

    /** The share of each of a paradigm's cells. */
    float[] shares(int id) {
        return shares.computeIfAbsent(id, unused -> {
            Paradigm paradigm = paradigms.get(id);
            float[] weights = new float[paradigm.cells().size()];
            float total = 0;
            for (int cell = 0; cell < weights.length; cell++) {
                Tally tally = tags.get(tag(paradigm, cell));
                weights[cell] = (float) (tally == null ? CELL_PRIOR : tally.weight());
                total += weights[cell];
            }
            for (int cell = 0; cell < weights.length; cell++) {
                weights[cell] /= total;
            }
            return weights;
        });
    }

    /** The estimated count of each of the forms, as forms of this lexeme. */
    double[] countsOf(int id, Draft draft, List<Form> forms) {
        Counted fitted = lexemes.get(id);
        float[] own = shares(draft.paradigm);
        double total = fitted == null ? prior(draft) : fitted.count;
        double[] estimates = new double[forms.size()];
        for (int cell = 0; cell < estimates.length; cell++) {
            estimates[cell] = Math.min(total * own[cell], counts.floor()) * (isRare(draft) ? RARE : 1);
        }
        if (fitted != null) {
            fitted.sightings.forEach(
                    seen -> estimates[seen.cell()] = claim(seen.form(), fitted.trust * total * own[seen.cell()]));
        } else if (draft.standing != Standing.INFLECTED) {
            takeUnclaimed(draft, forms, estimates);
        }
        double least = leastCount(draft) * (isRare(draft) ? RARE : 1);
        double ofSpeech = draft.isCommon() && !isRare(draft) ? SPOKEN_SHARE * total : 0;
        Arrays.setAll(
                estimates,
                cell -> Math.max(
                        estimates[cell], Math.max(least * own[cell], isSpoken(forms.get(cell)) ? ofSpeech : 0)));
        return estimates;
    }

    private static boolean isSpoken(Form form) {
        String person = form.features().get("Person");
        return "1".equals(person)
                || "2".equals(person)
                || "Imp".equals(form.features().get("Mood"))
                || "Voc".equals(form.features().get("Case"));
    }

    private double leastCount(Draft draft) {
        if (!draft.isCommon()) {
            return 0;
        }
        // Interjections stand among the function words, and are far rarer.
        int band = paradigms.get(draft.paradigm).pos() == Pos.INTJ
                ? Math.max(BAND_OF_INTERJECTIONS, draft.band())
                : draft.band();
        if (band == 0 && draft.lemma.length() == 1) {
            return Fields.CORPUS_SIZE * ZIPF / RANK_OF_A_LETTER;
        }
        return BAND_SHARE * Fields.CORPUS_SIZE * ZIPF / (WORDS_IN_BAND * (band + 1));
    }

    /** A lexeme that took no part in the fit gets the counts that no other claimed, and a little of those claimed. */
    private void takeUnclaimed(Draft draft, List<Form> forms, double[] estimates) {
        Set<Observed> taken = new HashSet<>();
        for (int cell = 0; cell < estimates.length; cell++) {
            String key = folding.casedKey(forms.get(cell).form());
            Observed form = counts.find(key);
            if (form != null && taken.add(form)) {
                estimates[cell] = form.count;
            }
            boolean isLemma = forms.get(cell).form().equals(draft.lemma);
            estimates[cell] *= isLemma ? 1 : draft.certainty;
            if (inflectedForms.contains(key)) {
                estimates[cell] *= isLemma ? SHADOWED_LEMMA : SHADOWED_FORM;
            }
        }
    }
}
