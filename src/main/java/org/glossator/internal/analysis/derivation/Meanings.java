package org.glossator.internal.analysis.derivation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.MeaningPatterns;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;

/** Words the glosses of a derived word: its base's, each put into the rule's patterns. */
final class Meanings {
    /** The language in which the rules' patterns are written. */
    static final String LANGUAGE = "en";

    /** The source of a gloss that rests on no dictionary's. */
    private static final String RULES = "derivation";

    private static final int MOST_GLOSSES = 5;
    private static final int LONGEST_GLOSS = 60;

    private final MeaningPatterns patterns = new MeaningPatterns(LANGUAGE);
    private final boolean isOwnLanguage;
    private final BiFunction<Proposal, Inquiry, List<Gloss>> baseGlosses;

    Meanings(String language, BiFunction<Proposal, Inquiry, List<Gloss>> baseGlosses) {
        this.isOwnLanguage = language.split("-", 2)[0].equals(LANGUAGE);
        this.baseGlosses = baseGlosses;
    }

    List<Gloss> of(Origin origin, Inquiry inquiry) {
        List<String> meanings = origin.rule().formation().meanings();
        List<Gloss> fillings = fillings(origin.base(), inquiry);
        Map<String, Gloss> worded = new LinkedHashMap<>();
        // By the sum of the two ranks, so that neither one sense nor one pattern takes all the first places.
        for (int rank = 0; rank < fillings.size() + meanings.size() && worded.size() < MOST_GLOSSES; rank++) {
            for (int meaning = 0; meaning <= rank && meaning < meanings.size(); meaning++) {
                if (rank - meaning < fillings.size()) {
                    Gloss gloss = fillings.get(rank - meaning);
                    String text = patterns.fill(meanings.get(meaning), gloss.text());
                    if (text != null) {
                        worded.putIfAbsent(text, new Gloss(text, LANGUAGE, gloss.source()));
                    }
                }
            }
        }
        return worded.values().stream().limit(MOST_GLOSSES).toList();
    }

    private List<Gloss> fillings(Proposal base, Inquiry inquiry) {
        List<Gloss> itself = List.of(new Gloss(base.lemma(), LANGUAGE, RULES));
        if (isOwnLanguage) {
            return itself;
        }
        List<Gloss> glosses = baseGlosses.apply(base, inquiry).stream()
                .filter(gloss -> isUsable(gloss) && gloss.text().length() <= LONGEST_GLOSS)
                .toList();
        boolean isName = base.pos() == Pos.PROPN || (base.pos() == null && Letters.isCapitalised(base.lemma()));
        return glosses.isEmpty() && isName ? itself : glosses;
    }

    static boolean isUsable(Gloss gloss) {
        return gloss.language().equals(LANGUAGE);
    }
}
