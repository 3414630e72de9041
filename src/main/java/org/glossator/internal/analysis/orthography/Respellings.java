package org.glossator.internal.analysis.orthography;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.Step;

/** Reads a word as written in another system: an old orthography, plainer letters, or the Latin alphabet. */
public final class Respellings implements Analyser {
    private static final int MOST_LISTED = 40;
    private static final int MOST_BUILT = 4;
    private static final int LONGEST_BUILT = 64;

    private final Weights weights;
    private final LexiconView index;
    private final Use use;
    private final SpellingRules rules;

    private enum Use {
        OLD,
        PLAIN,
        ROMANISED
    }

    private record Candidate(SpellingRules.Respelt respelt, List<Proposal> standard) {}

    private Respellings(LexiconView index, Use use, String file) {
        this.index = index;
        this.weights = index.weights();
        this.use = use;
        this.rules = new SpellingRules(index.language(), file);
    }

    public static Respellings old(LexiconView index) {
        return new Respellings(index, Use.OLD, "old-spelling.txt");
    }

    /** These are accepted ways to write the word, so the reading keeps its own kind. */
    public static Respellings plain(LexiconView index) {
        return new Respellings(index, Use.PLAIN, "plain-spelling.txt");
    }

    public static Respellings romanised(LexiconView index) {
        return new Respellings(index, Use.ROMANISED, "romanised.txt");
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        if (use == Use.ROMANISED && !isRomanised(word)) {
            return List.of();
        }
        SpellingRules.Places places = rules.places(Letters.lower(word));
        if (places.changes().isEmpty()) {
            return List.of();
        }
        List<Candidate> candidates = places.respell(MOST_LISTED, this::beginsForm).stream()
                .map(respelt ->
                        new Candidate(respelt, listed(RespeltReadings.casedLike(word, respelt.text()), inquiry)))
                .toList();
        boolean isFound = candidates.stream().anyMatch(candidate -> RespeltReadings.anyListed(candidate.standard()));
        if (!isFound && use != Use.ROMANISED && word.length() <= LONGEST_BUILT) {
            candidates = Stream.concat(candidates.stream(), built(word, places, inquiry))
                    .toList();
        }
        List<Proposal> found = new ArrayList<>();
        List<Proposal> superseding = new ArrayList<>();
        for (Candidate candidate : candidates) {
            boolean supersedes =
                    use != Use.ROMANISED && supersedes(candidate.respelt(), candidate.standard(), inquiry.listed(word));
            (supersedes ? superseding : found).addAll(read(word, candidate, inquiry.listed(word)));
        }
        if (!superseding.isEmpty()) {
            found.addAll(RespeltReadings.outranking(weights, superseding, inquiry.built(word)));
        }
        return found;
    }

    /** A token that was merely counted in some text is no proof of a standard spelling. */
    private static List<Proposal> listed(String word, Inquiry inquiry) {
        return inquiry.listed(word).stream()
                .filter(reading -> reading.lexeme() == null || reading.lexeme().standing() != Standing.TOKEN)
                .toList();
    }

    private Stream<Candidate> built(String word, SpellingRules.Places places, Inquiry inquiry) {
        boolean isListed = RespeltReadings.anyListed(inquiry.listed(word));
        return places.respell(MOST_BUILT, text -> true).stream()
                .filter(respelt -> !isListed || respelt.has(SpellingRules.Force.MUST))
                .map(respelt -> new Candidate(
                        respelt,
                        inquiry.built(RespeltReadings.casedLike(word, respelt.text())).stream()
                                .filter(reading -> reading.correction() == null && reading.lexeme() == null)
                                .toList()));
    }

    private static boolean isRomanised(String word) {
        return word.chars().noneMatch(letter -> Letters.isCyrillic((char) letter))
                && word.chars().anyMatch(Character::isLetter);
    }

    private boolean beginsForm(String text) {
        return index.forms().hasPrefix(index.folding().key(text));
    }

    private List<Proposal> read(String word, Candidate candidate, List<Proposal> asTyped) {
        double cost = rules.cost() + candidate.respelt().cost();
        if (use == Use.ROMANISED) {
            boolean looksLikeAName = Letters.isCapitalised(word) && !Letters.isAllCapitals(word);
            double doubt = looksLikeAName ? weights.get(Weight.ROMANISED_CAPITAL) : 0;
            // A name is no less right for being in Latin letters.
            return RespeltReadings.mistyped(word, candidate.standard(), rules.name(), cost).stream()
                    .map(reading -> looksLikeAName && reading.pos() == Pos.PROPN
                            ? reading.as(Kind.NAME).plus(doubt / 2)
                            : reading.plus(doubt))
                    .toList();
        }
        String rule = candidate.respelt().changes().stream()
                .map(SpellingRules.Change::inWords)
                .distinct()
                .collect(Collectors.joining(", ", rules.name() + ": ", ""));
        double extra =
                use == Use.PLAIN && RespeltReadings.anyListed(asTyped) ? weights.get(Weight.PLAIN_BUT_LISTED) : 0;
        return candidate.standard().stream()
                .map(reading -> use == Use.OLD ? archaic(reading, asTyped) : reading)
                .map(reading -> reading.after(List.of(new Step(word, reading.form(), rule)))
                        .plus(cost + extra))
                .toList();
    }

    /** An old dictionary may have the meaning under the old spelling alone. */
    private static Proposal archaic(Proposal modern, List<Proposal> asTyped) {
        return modern.correcting(Kind.ARCHAIC).withGlosses(() -> Stream.concat(Stream.of(modern), asTyped.stream())
                .map(Proposal::glosses)
                .filter(glosses -> !glosses.isEmpty())
                .findFirst()
                .orElse(List.of()));
    }

    /** Whether the respelling is the truth about the word even if the index has the word as it was typed. */
    private boolean supersedes(SpellingRules.Respelt respelt, List<Proposal> standard, List<Proposal> asTyped) {
        boolean isCommoner = Costs.any(standard) < Costs.any(asTyped);
        boolean isName = !asTyped.isEmpty() && asTyped.get(0).kind() == Kind.NAME;
        if (isName && !isCommoner) {
            return false;
        }
        if (respelt.has(SpellingRules.Force.MUST)) {
            return true;
        }
        if (asTyped.isEmpty() || !RespeltReadings.anyListed(standard)) {
            return false;
        }
        return !respelt.has(SpellingRules.Force.MAY)
                || (use == Use.PLAIN && isCommoner && !RespeltReadings.anyListed(asTyped));
    }

    /** It is asked about listed words too, since lexicons hold old spellings. */
    @Override
    public double lowestCost() {
        return use == Use.ROMANISED ? rules.cost() + weights.get(Weight.COMMONEST_WORD) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean corrects() {
        return true;
    }
}
