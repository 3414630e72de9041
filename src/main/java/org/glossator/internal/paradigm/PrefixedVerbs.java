package org.glossator.internal.paradigm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.paradigm.ParadigmGuesser.Guess;
import org.glossator.internal.paradigm.TableGuesser.Table;

/**
 * Guesses a verb's table where its beginning and its end decide different forms, as in German. The endings are those of
 * the known verbs with its root, or else of the regular verbs that end like it; its own prefix places ge- and -zu-.
 */
public final class PrefixedVerbs {
    private static final int MOST_MODELS = 24;
    /** A regular verb changes no more of its lemma: wandeln, wandle. */
    private static final int LONGEST_REGULAR_CUT = 3;
    /** An unlisted word is a particle only before a known verb of this length: kopf|rechnen. */
    private static final int SHORTEST_HEAD = 5;

    private static final int SHORTEST_FIRST_PART = 3;
    /** The chance that such a word, or a prefix before a borrowed root (an|alysieren), comes apart. */
    private static final double COMPOUND = 0.7;

    private static final double BEFORE_LOAN = 0.3;
    /** What is left of a model's vote where other models have the verb's root. */
    private static final double OTHER_ROOT = 0.02;

    private final VerbPrefixes prefixes;
    private final ParadigmGuesser guesser;
    private final Function<String, List<Guess>> likelyModels;

    /** @param particle the length of what comes apart */
    private record Split(int particle, double chance) {}

    private record Model(String lemma, Paradigm endings, double chance) {}

    public PrefixedVerbs(String language, ParadigmGuesser guesser) {
        this.prefixes = new VerbPrefixes(language);
        this.guesser = guesser;
        this.likelyModels = guesser.cachingBest(paradigm -> paradigm.pos() == Pos.VERB, MOST_MODELS, 0);
    }

    /** Tables with distinct sets of forms, likeliest first; none in a language whose prefixes change nothing. */
    public List<Table> tables(String lemma) {
        Map<Set<String>, Table> found = new LinkedHashMap<>();
        for (Split split : prefixes.matter() ? splits(lemma) : List.<Split>of()) {
            String base = lemma.substring(split.particle());
            List<Model> models = models(base);
            double total = models.stream().mapToDouble(Model::chance).sum();
            boolean takesAugment = takesAugment(base);
            for (Model model : models) {
                String particle = lemma.substring(0, split.particle());
                List<Form> plain = model.endings().forms(base).stream()
                        .map(form -> new Form(particle + form.form(), form.features()))
                        .toList();
                List<Form> forms = prefixes.dressed(plain, split.particle(), takesAugment);
                Paradigm paradigm = Paradigm.of(
                        Entry.inflected(lemma, Pos.VERB, model.endings().features(), forms));
                found.merge(
                        forms.stream().map(Form::form).collect(Collectors.toSet()),
                        new Table(paradigm, model.lemma(), split.chance() * model.chance() / total),
                        (known, more) -> known.plus(more.chance()));
            }
        }
        return found.values().stream().sorted(Table.LIKELIEST_FIRST).toList();
    }

    private List<Split> splits(String lemma) {
        Split best = new Split(0, 1);
        boolean hasKnownBase = false;
        boolean hasPrefix = prefixes.roots(lemma).size() > 1;
        for (int cut = 1; cut < lemma.length(); cut++) {
            String base = lemma.substring(cut);
            Double separability = prefixes.separability(lemma.substring(0, cut));
            List<Form> known = known(base);
            if (!known.isEmpty() && separability != null) {
                best = new Split(cut + (separability == 1 ? prefixes.particle(base, known) : 0), separability);
                hasKnownBase = true;
            } else if (!hasKnownBase && separability != null && prefixes.mayBeRoot(base)) {
                best = new Split(cut, separability * (prefixes.hasUnaugmentedEnding(base) ? BEFORE_LOAN : 1));
            } else if (!hasKnownBase && !hasPrefix && !known.isEmpty() && isCompound(lemma, cut)) {
                best = new Split(cut, COMPOUND);
                hasKnownBase = true;
            }
        }
        return Stream.of(best, new Split(0, 1 - best.chance()))
                .filter(split -> split.chance() > 0)
                .toList();
    }

    private boolean isCompound(String lemma, int cut) {
        return cut >= SHORTEST_FIRST_PART
                && lemma.length() - cut >= SHORTEST_HEAD
                && prefixes.mayBeRoot(lemma.substring(0, cut) + lemma.substring(lemma.length() - 2))
                && !prefixes.hasUnaugmentedEnding(lemma);
    }

    private boolean takesAugment(String base) {
        List<Form> known = known(base);
        return known.isEmpty()
                ? prefixes.roots(base).size() == 1 && !prefixes.hasUnaugmentedEnding(base)
                : prefixes.isAugmented(base, 0, known);
    }

    /** The table of a verb that a source inflects; empty for any other word. */
    private List<Form> known(String verb) {
        return guesser.known(verb).stream()
                .filter(paradigm -> paradigm.pos() == Pos.VERB)
                .findFirst()
                .map(paradigm -> paradigm.forms(verb))
                .orElse(List.of());
    }

    private List<Model> models(String base) {
        Set<String> roots = prefixes.roots(base);
        List<Model> models = new ArrayList<>();
        for (Guess guess : likelyModels.apply(base)) {
            String lemma = guesser.example(guess);
            Paradigm paradigm = guess.inflection().paradigm();
            List<Form> table = paradigm.forms(lemma);
            int particle = prefixes.particle(lemma, table);
            Paradigm endings = Paradigm.of(
                    Entry.inflected(lemma, Pos.VERB, paradigm.features(), prefixes.stripped(lemma, particle, table)));
            boolean sharesRoot = !Collections.disjoint(roots, prefixes.roots(lemma.substring(particle)));
            if (endings.fits(base) && (sharesRoot || isRegular(endings))) {
                models.add(new Model(lemma, endings, guess.chance() * (sharesRoot ? 1 : OTHER_ROOT)));
            }
        }
        return models;
    }

    private static boolean isRegular(Paradigm endings) {
        return endings.cells().stream()
                .map(Paradigm.Cell::rewrite)
                .allMatch(rewrite -> rewrite.from().isEmpty()
                        && rewrite.addPrefix().isEmpty()
                        && rewrite.cutSuffix().length() <= LONGEST_REGULAR_CUT);
    }
}
