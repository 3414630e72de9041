package org.glossator.internal.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.glossator.internal.analysis.compound.Appositions;
import org.glossator.internal.analysis.compound.Compounds;
import org.glossator.internal.analysis.derivation.Derivations;
import org.glossator.internal.analysis.entry.EntryWriter;
import org.glossator.internal.analysis.foreign.ForeignWords;
import org.glossator.internal.analysis.foreign.Names;
import org.glossator.internal.analysis.foreign.Neighbour;
import org.glossator.internal.analysis.foreign.Neighbours;
import org.glossator.internal.analysis.foreign.Script;
import org.glossator.internal.analysis.guess.CitedLemmas;
import org.glossator.internal.analysis.guess.EndingGuesses;
import org.glossator.internal.analysis.guess.LooseAffixes;
import org.glossator.internal.analysis.guess.LostPrefixes;
import org.glossator.internal.analysis.guess.ParticipleNouns;
import org.glossator.internal.analysis.guess.StrippedAffixes;
import org.glossator.internal.analysis.orthography.Layouts;
import org.glossator.internal.analysis.orthography.LookAlikes;
import org.glossator.internal.analysis.orthography.Notations;
import org.glossator.internal.analysis.orthography.Respellings;
import org.glossator.internal.analysis.orthography.ShorthandRules;
import org.glossator.internal.analysis.orthography.Shorthands;
import org.glossator.internal.analysis.orthography.TypedWords;
import org.glossator.internal.analysis.phrase.PhraseRules;
import org.glossator.internal.analysis.phrase.Phrases;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Completer;
import org.glossator.internal.analysis.proposal.Confidences;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Effort;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.ListedForms;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.analysis.senses.English;
import org.glossator.internal.analysis.senses.GuessedMeanings;
import org.glossator.internal.analysis.senses.Wording;
import org.glossator.internal.analysis.spelling.Misspellings;
import org.glossator.internal.analysis.spelling.Regularised;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Step;

/** Explains the words of one language: sets its analysers to work, and words what the ranker decides. */
public final class Explainer implements Neighbour {
    private static final int MOST_ANALYSES = 8;
    private static final int MOST_GLOSSES = 12;
    private static final int FEWEST_CORRECTIONS = 5;
    private static final double LOWEST_CONFIDENCE = 0.01;

    private final LexiconView index;
    private final Script script;
    private final ListedForms listedForms;
    private final List<Analyser> analysers;
    private final List<Completer> completers;
    private final List<Evidence> evidence;
    private final Neighbours neighbours;
    private final boolean skips;
    private final TypedWords typedWords;
    private final PhraseRules phraseRules;
    private final EntryWriter entries;

    /** For a language that stands alone. */
    public Explainer(LexiconView index) {
        this(index, Neighbours.NONE);
    }

    public Explainer(LexiconView index, Neighbours neighbours) {
        this(index, neighbours, true);
    }

    /** Asks every analyser about every word. It is slower, and there to show that the answers are the same. */
    public static Explainer skippingNothing(LexiconView index, Neighbours neighbours) {
        return new Explainer(index, neighbours, false);
    }

    private Explainer(LexiconView index, Neighbours neighbours, boolean skips) {
        this.neighbours = neighbours;
        this.skips = skips;
        this.index = index;
        script = Script.of(index);
        English english = new English(index, neighbours);
        Wording wording = new Wording(english);
        GuessedMeanings lender = new GuessedMeanings(index, english);
        Derivations derivations = new Derivations(index, lender, wording);
        Compounds compounds = new Compounds(
                index, (part, inquiry) -> derivations.complete(lender.complete(part, inquiry), inquiry), wording);
        EndingGuesses guesses = new EndingGuesses(index);
        listedForms = new ListedForms(index);
        typedWords = new TypedWords(index);
        phraseRules = new PhraseRules(index.language());
        entries = new EntryWriter(index, phraseRules);
        ParticipleNouns participleNouns = new ParticipleNouns(index);
        LostPrefixes prefixes = new LostPrefixes(index);
        analysers = List.of(
                new LooseAffixes(index.language()),
                new StrippedAffixes(index),
                new CitedLemmas(index, prefixes),
                new Shorthands(index, this::ranked),
                new Appositions(index),
                participleNouns,
                derivations,
                compounds,
                new Names(index, script),
                new ForeignWords(index, script, neighbours),
                new Misspellings(index),
                new Regularised(index),
                new Notations(index.language(), index.weights()),
                new LookAlikes(index.weights()),
                new Layouts(index),
                Respellings.plain(index),
                Respellings.old(index),
                Respellings.romanised(index),
                new Phrases(index, phraseRules, this::ranked),
                // These take longest, and go last to be spared most.
                guesses,
                compounds.withDoubtfulPart(guesses));
        completers = List.of(
                participleNouns,
                lender,
                derivations,
                compounds.ofListedWords(),
                compounds.ofCombiningForms(),
                GuessedMeanings::withStep);
        evidence = prefixes.hasRules() ? List.of(prefixes) : List.of();
    }

    private Explainer(Explainer plain, List<Evidence> evidence) {
        index = plain.index;
        neighbours = plain.neighbours;
        skips = plain.skips;
        script = plain.script;
        listedForms = plain.listedForms;
        analysers = plain.analysers;
        completers = plain.completers;
        typedWords = plain.typedWords;
        phraseRules = plain.phraseRules;
        entries = plain.entries;
        this.evidence = evidence;
    }

    /** An explainer of the same lexicon by other weights, with no evidence. */
    public Explainer reweighed(Weights weights) {
        return new Explainer(index.with(weights), neighbours, skips);
    }

    /** A cheap copy that also weighs the given evidence, after any that this one weighs. */
    public Explainer with(Evidence more) {
        return new Explainer(
                this, Stream.concat(evidence.stream(), Stream.of(more)).toList());
    }

    @Override
    public LexiconView index() {
        return index;
    }

    @Override
    public Script script() {
        return script;
    }

    @Override
    public List<Proposal> listedLemmas(String word, int most) {
        return listedForms.readings(word).stream()
                .filter(Proposal::isListed)
                .limit(most)
                .toList();
    }

    public PhraseRules phraseRules() {
        return phraseRules;
    }

    public ShorthandRules shorthandRules() {
        return typedWords.shorthand();
    }

    /** The cost of the word under all its explanations: lowest in the language that it most likely belongs to. */
    public double cost(String typed) {
        return Costs.any(ranked(typedWords.word(typed)));
    }

    /** A quick test, for one thread, of whether a phrase as spelt may be a form of an entry of as many words. */
    public Predicate<String> phraseTest() {
        Inquiry inquiry = inquiry(Effort.UTMOST);
        Phrases uncorrected = new Phrases(index, phraseRules, word -> listedOrBare(word, inquiry));
        return phrase -> !inquiry.listed(phrase).isEmpty() || uncorrected.isEntry(phrase, inquiry);
    }

    private static List<Proposal> listedOrBare(String word, Inquiry inquiry) {
        List<Proposal> listed = inquiry.listed(word);
        return listed.isEmpty() ? List.of(new Proposal(Kind.OTHER, word, word, 0)) : listed;
    }

    /** Every explanation, cheapest first, without the glosses and parts that only a reader needs. */
    public List<Proposal> proposals(String typed) {
        return ranker().rank(typedWords.word(typed), inquiry(Effort.UTMOST), evidence);
    }

    /** As {@link #proposals}, but quicker: only those within reach, and with no meanings sought. */
    public List<Proposal> proposalsForTagging(String typed) {
        List<Evidence> needed = evidence.stream().map(Evidence::forTagging).toList();
        return ranker().rank(typedWords.word(typed), inquiry(Effort.forTagger(index.weights())), needed);
    }

    private List<Proposal> ranked(String word) {
        return new Ranker(analysers, index.weights(), skips).rank(word, inquiry(Effort.UTMOST), List.of());
    }

    private Inquiry inquiry(Effort effort) {
        return new Inquiry(listedForms, analysers, completers, effort);
    }

    private Ranker ranker() {
        List<Analyser> all = new ArrayList<>(analysers);
        evidence.forEach(each -> all.addAll(each.analysers()));
        if (all.size() > analysers.size() && index.about().lexemes() == 0) {
            // Beside an empty lexicon every word looks foreign.
            all.removeIf(ForeignWords.class::isInstance);
        }
        return new Ranker(all, index.weights(), skips);
    }

    /** The readings that a reader is shown, likeliest first; never none. */
    public List<Analysis> explain(String typed, boolean withForms) {
        String word = typedWords.word(typed);
        Inquiry inquiry = inquiry(Effort.forReader(index.weights()));
        List<Proposal> ranked = ranker().rank(
                        word,
                        inquiry,
                        Stream.concat(Stream.of(entries.stressOf(typed), new LookupPriors(index)), evidence.stream())
                                .toList());
        Confidences confidences = new Confidences(ranked, index.weights());
        boolean isListed = inquiry.listed(word).stream().anyMatch(Proposal::isListed);
        Set<String> corrections = new HashSet<>();
        List<Analysis> analyses = new ArrayList<>();
        for (Proposal proposal : ranked) {
            double confidence = confidences.of(proposal);
            String correction = proposal.correction();
            boolean isOwed = correction != null
                    && !isListed
                    && corrections.size() < FEWEST_CORRECTIONS
                    && corrections.add(Letters.lower(correction));
            boolean isLikely = confidence >= LOWEST_CONFIDENCE
                    && analyses.size() < MOST_ANALYSES
                    && (analyses.isEmpty() || proposal.kind() != Kind.OTHER);
            if (isOwed || isLikely || (proposal.isListed() && correction == null && !proposal.guessed())) {
                // Latin letters for a word that only might be a name would pass for its meaning.
                boolean mayBeName =
                        proposal.kind() == Kind.NAME && !proposal.isListed() && !Letters.isCapitalised(word);
                // Guessing a meaning is slow, and nobody is shown that of a negligible reading.
                boolean isNegligible = !analyses.isEmpty() && confidence < LOWEST_CONFIDENCE;
                Proposal whole = mayBeName || isNegligible ? proposal : inquiry.completed(proposal);
                analyses.add(analysis(whole.after(TypedWords.steps(typed, word)), confidence, withForms));
            }
        }
        return Duplicates.shownOnce(analyses);
    }

    private static List<Step> steps(Proposal proposal) {
        List<Step> steps = new ArrayList<>(proposal.steps());
        if (steps.isEmpty() || (steps.get(0).type() == Step.Type.MEANING && !proposal.guessed())) {
            steps.add(0, new Step(proposal.form(), proposal.lemma(), "listed", Step.Type.LISTED));
        }
        return steps;
    }

    private Analysis analysis(Proposal proposal, double confidence, boolean withForms) {
        Lexeme lexeme = proposal.lexeme();
        return new Analysis(
                proposal.kind(),
                proposal.lemma(),
                entries.heading(proposal),
                lexeme == null ? null : lexeme.stressed(),
                proposal.pos(),
                proposal.features(),
                proposal.readings().subList(1, proposal.readings().size()),
                proposal.form(),
                proposal.correction(),
                proposal.origin(),
                Math.floor(confidence * 1000 + 1e-6) / 1000,
                proposal.guessed(),
                proposal.glosses().stream().limit(MOST_GLOSSES).toList(),
                steps(proposal),
                proposal.parts(),
                withForms ? entries.forms(proposal) : List.of(),
                withForms ? entries.tables(proposal) : List.of(),
                lexeme == null ? List.of() : index.articles(lexeme),
                proposal.literal(),
                proposal.parallels(),
                proposal.stem());
    }
}
