package org.glossator.internal.index.build;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.Transcriptions;
import org.jspecify.annotations.Nullable;

/** A lexeme as it is put together from its sources' claims. */
final class Draft {
    final String lemma;
    Standing standing;
    int paradigm;

    /** Below 1 when the paradigm is guessed. */
    float certainty = 1;

    /** As a dictionary of the user's marks it, which needs no second witness. */
    @Nullable
    String statedStress;

    final StressVotes stressVotes = new StressVotes();

    long sources;
    long formSources;
    final Set<SourcedText> articles = new LinkedHashSet<>();
    final Map<Detail, String> details = new EnumMap<>(Detail.class);
    /** The source of each detail that must be credited. */
    final Map<Detail, Integer> detailSources = new EnumMap<>(Detail.class);

    private final Set<String> transcriptions = new LinkedHashSet<>();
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
        takeDetails(claim, trust);
        String article = claim.article();
        if (article != null) {
            articles.add(new SourcedText(claim.source(), article));
        }
        String marked = claim.stressed();
        if (marked != null && claim.isUsers()) {
            statedStress = Objects.requireNonNullElse(statedStress, marked);
        } else if (marked != null && trust == 1) {
            stressVotes.add(lemma, marked);
        }
    }

    /** A word of another part of speech may lend its meaning, but not its sound: record is stressed in two ways. */
    void takeDetails(Claim claim, double trust) {
        claim.details().forEach((detail, value) -> {
            if (detail == Detail.IPA && trust < 1) {
                return;
            }
            if (details.putIfAbsent(detail, value) == null && (detail == Detail.IPA || detail == Detail.ETYMOLOGY)) {
                detailSources.put(detail, claim.source());
            }
            if (detail == Detail.IPA) {
                transcriptions.addAll(Transcriptions.split(value));
            }
        });
        if (transcriptions.size() > Transcriptions.MOST_SHOWN) {
            details.remove(Detail.IPA);
            detailSources.remove(Detail.IPA);
        } else if (!transcriptions.isEmpty()) {
            details.put(Detail.IPA, Transcriptions.joined(transcriptions));
        }
    }

    @Nullable
    String stressed() {
        return statedStress != null ? statedStress : stressVotes.agreed();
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
