package org.glossator.internal.analysis.compound;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;

/** A word cut in two: its first part, and the reading of the rest. */
record Split(FirstPart first, Proposal head, double cost) {
    private static final int MOST_GLOSSES = 3;

    /** The whole word, which inflects as its head does; it lacks parts and glosses. */
    Proposal whole() {
        String form = attach(head.form());
        String lemma = attach(head.lemma());
        List<Step> steps = new ArrayList<>();
        if (!form.equals(lemma) && !head.steps().isEmpty()) {
            steps.add(new Step(
                    form, lemma, head.steps().get(0).rule(), head.steps().get(0).type()));
        }
        steps.add(step(lemma));
        head.steps().stream().skip(form.equals(lemma) ? 0 : 1).forEach(steps::add);
        return new Proposal(Kind.COMPOUND, form, lemma, cost)
                .withGrammar(head.pos(), head.readings())
                .withGuessed(true)
                .withSteps(steps)
                .withTable(() -> head.table().stream()
                        .map(cell -> new Form(attach(cell.form()), cell.features()))
                        .toList());
    }

    Step step(String lemma) {
        String letters = first.link().replace(FirstPart.HYPHEN, "");
        String link = !first.isHyphenated() ? letters : letters.isEmpty() ? "a hyphen" : letters + " and a hyphen";
        return new Step(
                lemma,
                first.word().lemma() + " + " + head.lemma(),
                link.isEmpty() ? "compound" : "compound, joined by " + link);
    }

    String attach(String ending) {
        String start = first.text();
        if (first.isHyphenated()) {
            boolean isCapitalisedNoun = head.pos() != Pos.PROPN && Letters.isCapitalised(head.lemma());
            return (isCapitalisedNoun ? Letters.capitalised(start) : start) + ending;
        }
        return (Letters.isCapitalised(head.lemma()) ? Letters.capitalised(start) : start)
                + Letters.uncapitalised(ending);
    }

    /** The two parts as they stand in the whole form, given each one's word with its own parts and glosses. */
    List<Part> parts(String form, Proposal firstWord, Proposal headWord) {
        int headStart = Math.min(first.text().length(), form.length());
        return List.of(
                part(form.substring(0, Math.min(first.stem().length(), headStart)), first.link(), firstWord),
                part(form.substring(headStart), "", headWord));
    }

    private static Part part(String surface, String link, Proposal word) {
        return new Part(
                surface,
                word.lemma(),
                link.isEmpty() ? null : link,
                word.pos(),
                word.glosses().stream().limit(MOST_GLOSSES).toList(),
                word.parts());
    }
}
