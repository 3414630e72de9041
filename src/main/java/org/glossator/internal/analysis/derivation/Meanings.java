package org.glossator.internal.analysis.derivation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.analysis.senses.English;
import org.glossator.internal.analysis.senses.Translations;
import org.glossator.internal.analysis.senses.Wording;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;

/** Words the glosses of a derived word: the first sense of its base, put into the rule's patterns. */
final class Meanings {
    /** The source of a gloss that rests on no dictionary's. */
    private static final String RULES = "derivation";

    private static final int MOST_GLOSSES = 3;

    private final Wording wording;
    private final boolean isOwnLanguage;
    private final BiFunction<Proposal, Inquiry, List<Gloss>> baseGlosses;

    Meanings(String language, Wording wording, BiFunction<Proposal, Inquiry, List<Gloss>> baseGlosses) {
        this.isOwnLanguage = English.is(language);
        this.wording = wording;
        this.baseGlosses = baseGlosses;
    }

    List<Gloss> of(Origin origin, Inquiry inquiry) {
        List<String> patterns = wording.usable(origin.rule().formation().meanings());
        List<Gloss> fillings = fillings(origin.base(), inquiry);
        Map<String, Gloss> worded = new LinkedHashMap<>();
        // By the sum of the two ranks, so that neither one translation nor one pattern takes all the places.
        for (int rank = 0; rank < fillings.size() + patterns.size(); rank++) {
            for (int pattern = 0; pattern <= rank && pattern < patterns.size(); pattern++) {
                if (rank - pattern < fillings.size() && worded.size() < MOST_GLOSSES) {
                    Gloss gloss = fillings.get(rank - pattern);
                    String text = wording.fill(patterns.get(pattern), gloss.text());
                    if (text != null) {
                        worded.putIfAbsent(text, Gloss.guess(text, English.CODE, gloss.source()));
                    }
                }
            }
        }
        return List.copyOf(worded.values());
    }

    private List<Gloss> fillings(Proposal base, Inquiry inquiry) {
        if (isOwnLanguage) {
            return List.of(new Gloss(base.lemma(), English.CODE, RULES));
        }
        List<Gloss> glosses = Translations.ofFirstSense(baseGlosses.apply(base, inquiry));
        // A name's further glosses are other spellings of it.
        return base.pos() == Pos.PROPN ? glosses.stream().limit(1).toList() : glosses;
    }
}
