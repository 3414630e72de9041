package org.glossator.internal.analysis.senses;

import java.util.List;
import java.util.Optional;
import org.glossator.internal.analysis.proposal.Completer;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Step;

/** The guesses that need nothing but the word itself. Derivations and compounds ask them about their bases and parts. */
public final class GuessedMeanings implements Completer {
    private final List<Completer> guessers;

    public GuessedMeanings(LexiconView index, English english) {
        guessers = List.of(
                new BorrowedGlosses(index), new NameMeanings(index, english), new InternationalWords(index, english));
    }

    @Override
    public Proposal complete(Proposal word, Inquiry inquiry) {
        // Several of them look at the glosses, which may be dear to work out.
        List<Gloss> glosses = word.glosses();
        Proposal whole = word.withGlosses(() -> glosses);
        for (Completer guesser : guessers) {
            Proposal guessed = guesser.complete(whole, inquiry);
            if (guessed.steps().size() > whole.steps().size()) {
                return guessed;
            }
        }
        return whole;
    }

    /** Says where the meaning of a derivative or compound comes from. It goes after all other completers. */
    public static Proposal withStep(Proposal word, Inquiry inquiry) {
        List<Gloss> glosses = word.glosses();
        Optional<Gloss> guess = glosses.stream().filter(Gloss::guessed).findFirst();
        Proposal whole = word.withGlosses(() -> glosses);
        if (guess.isEmpty() || word.steps().stream().anyMatch(step -> step.type() == Step.Type.MEANING)) {
            return whole;
        }
        boolean isCompound =
                word.kind() == Kind.COMPOUND || guess.get().source().equals(Translations.COMPOUNDING);
        String basis = isCompound ? "its parts" : "its base";
        return whole.then(Translations.step(word, guess.get(), "meaning guessed from " + basis));
    }
}
