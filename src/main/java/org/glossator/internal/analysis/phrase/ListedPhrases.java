package org.glossator.internal.analysis.phrase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;
import org.jspecify.annotations.Nullable;

/** Finds the entries of several words that some words are an inflected form of. */
final class ListedPhrases {
    private static final int MOST_STARTS = 24;
    private static final Set<String> AGREEING = Set.of("Case", "Number");

    private final Weights weights;
    private final LexiconView index;
    private final PhraseRules rules;

    /** How a typed word stands in an entry; the reading is null where it was not changed by inflection. */
    private record Choice(PhraseWord word, String cited, @Nullable Proposal reading, double cost) {}

    private record Start(String key, List<Choice> choices, double cost) {}

    ListedPhrases(LexiconView index, PhraseRules rules) {
        this.index = index;
        this.weights = index.weights();
        this.rules = rules;
    }

    List<Proposal> find(List<PhraseWord> words, Inquiry inquiry) {
        List<Start> starts = List.of(new Start("", List.of(), 0));
        for (int at = 0; at < words.size() && !starts.isEmpty(); at++) {
            starts = extended(starts, choices(words.get(at)), at == words.size() - 1 ? "" : " ");
        }
        List<Proposal> found = new ArrayList<>();
        for (Start start : starts) {
            String cited = start.choices().stream().map(Choice::cited).collect(Collectors.joining(" "));
            for (Proposal entry : inquiry.listed(cited)) {
                found.add(inflected(entry, start));
            }
        }
        return found;
    }

    private List<Start> extended(List<Start> starts, List<Choice> choices, String space) {
        List<Start> longer = new ArrayList<>();
        for (Start start : starts) {
            for (Choice choice : choices) {
                String key = start.key() + index.folding().key(choice.cited()) + space;
                if (index.forms().hasPrefix(key)) {
                    List<Choice> made = Stream.concat(start.choices().stream(), Stream.of(choice))
                            .toList();
                    longer.add(new Start(key, made, start.cost() + choice.cost()));
                }
            }
        }
        return longer.stream()
                .sorted(Comparator.comparingDouble(Start::cost))
                .limit(MOST_STARTS)
                .toList();
    }

    private List<Choice> choices(PhraseWord word) {
        Map<String, Choice> choices = new LinkedHashMap<>();
        choices.put(index.folding().key(word.text()), new Choice(word, word.text(), null, 0));
        for (String placeholder : rules.placeholders.getOrDefault(word.small(), List.of())) {
            choices.put(placeholder, new Choice(word, placeholder, null, weights.get(Weight.PHRASE_CHANGED_WORD)));
        }
        for (Proposal reading : word.readings()) {
            double cost = weights.get(Weight.PHRASE_CHANGED_WORD) + word.costOf(reading, weights);
            citedForms(reading)
                    .forEach(form ->
                            choices.putIfAbsent(index.folding().key(form), new Choice(word, form, reading, cost)));
        }
        return List.copyOf(choices.values());
    }

    /** An entry has its head as a lemma or in the plural, and what agrees with the head in the nominative. */
    private static Stream<String> citedForms(Proposal reading) {
        boolean isVerb = reading.pos() == Pos.VERB || reading.pos() == Pos.AUX;
        boolean declines = !isVerb || "Part".equals(reading.features().get("VerbForm"));
        Stream<String> agreeing = !declines
                ? Stream.of()
                : reading.table().stream()
                        .filter(form -> isCited(form.features(), reading, isVerb))
                        .map(Form::form);
        return Stream.concat(Stream.of(reading.form(), reading.lemma()), agreeing);
    }

    private static boolean isCited(Features cell, Proposal reading, boolean isVerb) {
        String grammaticalCase = cell.get("Case");
        boolean isNominative = "Nom".equals(grammaticalCase);
        if (isVerb) {
            return "Part".equals(cell.get("VerbForm")) && (isNominative || "Ind".equals(cell.get("Definite")));
        }
        if ((grammaticalCase != null && !isNominative) || "Def".equals(cell.get("Definite"))) {
            return false;
        }
        Features kept =
                cell.only(name -> name.equals("Degree") || (name.equals("Number") && reading.pos() == Pos.NOUN));
        return reading.readings().stream().anyMatch(kept::agreesWith);
    }

    private Proposal inflected(Proposal entry, Start start) {
        List<Proposal> changed = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        List<String> spelt = new ArrayList<>();
        for (Choice choice : start.choices()) {
            Proposal reading = choice.reading();
            spelt.add(reading == null ? choice.word().text() : reading.form());
            if (reading != null) {
                changed.add(reading);
                steps.addAll(reading.steps());
            }
        }
        String form = String.join(" ", spelt);
        Proposal phrase = entry.plus(start.cost());
        if (start.cost() == 0) {
            return phrase;
        }
        steps.add(new Step(form, entry.lemma(), "listed phrase"));
        phrase = phrase.spelt(form, entry.lemma()).as(Kind.INFLECTION).withSteps(steps);
        if (changed.isEmpty()) {
            return phrase;
        }
        Proposal head = changed.stream()
                .filter(word -> word.pos() == (entry.pos() == null ? Pos.NOUN : entry.pos()))
                .findFirst()
                .orElse(changed.get(0));
        List<Features> agreed =
                head.readings().stream().filter(cell -> agree(changed, cell)).toList();
        Features article = changed.get(0).features().only("Definite"::equals);
        List<Features> cells = (agreed.isEmpty() ? head.readings() : agreed)
                .stream().map(cell -> cell.with(article)).toList();
        phrase = phrase.withGrammar(entry.pos() == null ? head.pos() : entry.pos(), cells)
                .plus(agreed.isEmpty() ? weights.get(Weight.PHRASE_NO_AGREEMENT) : 0);
        Optional<Proposal> corrected =
                changed.stream().filter(word -> word.correction() != null).findFirst();
        return corrected.isPresent() ? phrase.correcting(corrected.get().kind()) : phrase;
    }

    private static boolean agree(List<Proposal> words, Features cell) {
        Features shared = cell.only(AGREEING::contains);
        return words.stream().allMatch(word -> word.readings().stream().anyMatch(shared::agreesWith));
    }
}
