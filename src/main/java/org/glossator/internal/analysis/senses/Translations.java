package org.glossator.internal.analysis.senses;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Step;

/** The English glosses that guesses start from, and how a guess joins a word's own glosses. */
public final class Translations {
    /** The source of a gloss that is made of a compound's parts. */
    public static final String COMPOUNDING = "compounding";

    private static final int MOST_OF_A_SENSE = 3;
    private static final int LONGEST = 40;

    private Translations() {}

    public static boolean isEnglish(Gloss gloss) {
        return gloss.language().equals(English.CODE);
    }

    /** Whether a dictionary itself gives the word in English. */
    public static boolean areListed(List<Gloss> glosses) {
        return glosses.stream().anyMatch(gloss -> isEnglish(gloss) && !gloss.guessed());
    }

    /** Whether the language is another than English, and has a dictionary into it. */
    static boolean areWanted(LexiconView index) {
        return !English.is(index.language())
                && index.about().sources().stream()
                        .anyMatch(source -> English.CODE.equals(source.credit().glossLanguage()));
    }

    /** The short English translations of the first sense. A word's later senses seldom pass to its derivatives. */
    public static List<Gloss> ofFirstSense(List<Gloss> glosses) {
        List<Gloss> usable = glosses.stream()
                .filter(gloss -> isEnglish(gloss) && gloss.text().length() <= LONGEST)
                .toList();
        return usable.stream()
                .filter(gloss -> Objects.equals(gloss.sense(), usable.get(0).sense()))
                .limit(MOST_OF_A_SENSE)
                .toList();
    }

    /** The guesses in place of any earlier ones: after translations into other languages, and before definitions. */
    public static List<Gloss> joined(List<Gloss> guesses, List<Gloss> own, String language) {
        List<Gloss> all = new ArrayList<>();
        own.stream()
                .filter(gloss -> !gloss.guessed() && !gloss.language().equals(language))
                .forEach(all::add);
        all.addAll(guesses);
        own.stream()
                .filter(gloss -> !gloss.guessed() && gloss.language().equals(language))
                .forEach(all::add);
        return renumbered(all);
    }

    /** The guess before all the word's own glosses. */
    public static List<Gloss> ledBy(Gloss guess, List<Gloss> own) {
        return renumbered(Stream.concat(Stream.of(guess), own.stream()).toList());
    }

    private static List<Gloss> renumbered(List<Gloss> glosses) {
        List<Gloss> numbered = new ArrayList<>();
        Gloss last = null;
        int number = 0;
        for (Gloss gloss : glosses) {
            boolean continues =
                    last != null && last.guessed() == gloss.guessed() && Objects.equals(last.sense(), gloss.sense());
            number += continues ? 0 : 1;
            numbered.add(gloss.inSense(number));
            last = gloss;
        }
        return numbered;
    }

    /** The word with the guesses, which are not empty, and the step that says where they come from. */
    static Proposal guessed(Proposal word, List<Gloss> guesses, String language, String rule) {
        List<Gloss> all = joined(guesses, word.glosses(), language);
        return word.withGlosses(() -> all).then(step(word, guesses.get(0), rule));
    }

    static Step step(Proposal word, Gloss guess, String rule) {
        return new Step(word.lemma(), guess.text(), rule, Step.Type.MEANING);
    }
}
