package org.glossator.internal.index.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.paradigm.ParadigmGuesser;
import org.glossator.internal.paradigm.ParadigmGuesser.Guess;
import org.glossator.internal.paradigm.PrefixedVerbs;
import org.glossator.internal.paradigm.TableGuesser.Table;

/** Gives a headword that the morphology lacks the paradigm that its ending and its dictionary's marks suggest. */
final class HeadwordForms {
    private static final int SHORTEST_LEMMA = 3;
    private static final int MOST_TRIED = 10;
    private static final int FEWEST_MODELS = 5;
    private static final int SHORTEST_ENDING = 2;

    private final ParadigmGuesser guesser;
    private final PrefixedVerbs verbs;
    private final Intake intake;
    private final FrequencyModel frequencies;

    /** By the paradigm that holds a dictionary's marks, of which there are few. */
    private final Map<Integer, Function<String, List<Guess>>> guessers = new HashMap<>();

    HeadwordForms(ParadigmGuesser guesser, PrefixedVerbs verbs, Intake intake, FrequencyModel frequencies) {
        this.guesser = guesser;
        this.verbs = verbs;
        this.intake = intake;
        this.frequencies = frequencies;
    }

    void guess(Draft draft) {
        Paradigm stated = intake.paradigms.get(draft.paradigm);
        if (draft.standing != Standing.HEADWORD || !mayInflect(draft.lemma, stated)) {
            return;
        }
        List<Table> ofVerb = stated.pos() == Pos.VERB ? verbs.tables(draft.lemma) : List.of();
        if (!ofVerb.isEmpty()) {
            adopt(ofVerb.get(0).paradigm(), ofVerb.get(0).chance(), draft);
            return;
        }
        guessers
                .computeIfAbsent(
                        draft.paradigm, unused -> guesser.cachingBest(paradigm -> suits(paradigm, stated), MOST_TRIED))
                .apply(draft.lemma)
                .stream()
                .filter(guess -> guess.inflection().paradigm().fits(draft.lemma))
                .findFirst()
                .filter(guess -> guess.inflection().paradigm().cells().size() > 1)
                .filter(guess -> !inventsGender(guess, draft.lemma, stated))
                .ifPresent(guess -> adopt(guess, draft));
    }

    /** Where the only models are the few tables of a small import, the best of them may be nothing like the word. */
    private boolean inventsGender(Guess guess, String lemma, Paradigm stated) {
        return guess.inflection().members() < FEWEST_MODELS
                && stated.features().get("Gender") == null
                && guess.inflection().paradigm().features().get("Gender") != null
                && Letters.sharedStart(Letters.reversed(lemma), Letters.reversed(guesser.example(guess)))
                        < SHORTEST_ENDING;
    }

    private void adopt(Guess guess, Draft draft) {
        adopt(guess.inflection().paradigm(), guess.chance(), draft);
        // The guess may be from the table of a layer beneath.
        frequencies.adoptShares(draft.paradigm, guess.inflection());
    }

    private void adopt(Paradigm paradigm, double chance, Draft draft) {
        draft.details.put(
                Detail.STATED_FEATURES,
                intake.paradigms.get(draft.paradigm).features().toString());
        draft.paradigm = intake.paradigms.id(paradigm);
        draft.certainty = (float) Math.min(chance, Math.nextDown(1f));
    }

    /** Not a phrase, an affix or an abbreviation; nor a form of a known word, which dictionaries list too. */
    private boolean mayInflect(String lemma, Paradigm stated) {
        Pos pos = stated.pos();
        return (pos == null || (pos.isOpen() && pos != Pos.ADV))
                && !"Ind".equals(stated.features().get("InflClass"))
                && lemma.length() >= SHORTEST_LEMMA
                && lemma.codePoints().allMatch(letter -> Character.isLetter(letter) || letter == '-')
                && !lemma.startsWith("-")
                && !lemma.endsWith("-")
                && !Letters.isAllCapitals(lemma)
                && !intake.isInflectedForm(lemma);
    }

    private static boolean suits(Paradigm paradigm, Paradigm stated) {
        Pos pos = paradigm.pos();
        return paradigm.capitalised() == stated.capitalised()
                && (pos == null || (stated.pos() == null ? pos.isOpen() : pos == stated.pos()))
                && paradigm.features().agreesWith(stated.features().only(name -> !name.equals("Number")))
                && hasOnlyStatedNumber(paradigm, stated.features());
    }

    private static boolean hasOnlyStatedNumber(Paradigm paradigm, Features marks) {
        String number = marks.get("Number");
        if (number == null) {
            return true;
        }
        String absent = number.equals("Plur") || number.equals("Ptan") ? "Sing" : "Plur";
        return paradigm.cells().stream()
                .noneMatch(cell -> absent.equals(cell.features().get("Number")));
    }
}
