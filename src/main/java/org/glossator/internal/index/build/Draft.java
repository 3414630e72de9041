package org.glossator.internal.index.build;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Standing;
import org.jspecify.annotations.Nullable;

/** A lexeme as it is put together from its sources' claims. */
final class Draft {
    final String lemma;
    Standing standing;
    int paradigm;

    /** Below 1 when the paradigm is guessed. */
    float certainty = 1;

    @Nullable
    String stressed;

    long sources;
    long formSources;
    final Set<SourcedText> articles = new LinkedHashSet<>();
    final Map<Detail, String> details = new EnumMap<>(Detail.class);
    final DraftSenses senses = new DraftSenses();

    record SourcedText(int source, String text) {}

    Draft(Claim claim) {
        lemma = claim.lemma();
        standing = claim.standing();
        paradigm = claim.paradigm();
    }

    void take(Claim claim, double trust) {
        sources |= 1L << claim.source();
        if (claim.standing() == Standing.INFLECTED && claim.paradigm() == paradigm) {
            formSources |= 1L << claim.source();
        }
        senses.add(claim, trust);
        claim.details().forEach(details::putIfAbsent);
        String article = claim.article();
        if (article != null) {
            articles.add(new SourcedText(claim.source(), article));
        }
        if (stressed == null) {
            stressed = claim.stressed();
        }
    }

    boolean hasGlosses() {
        return !senses.isEmpty();
    }

    /** Whether a core dictionary has it among the common words. */
    boolean isCommon() {
        return details.containsKey(Detail.BAND) && !details.containsKey(Detail.RARE);
    }

    int band() {
        return Integer.parseInt(details.getOrDefault(Detail.BAND, "0"));
    }
}
