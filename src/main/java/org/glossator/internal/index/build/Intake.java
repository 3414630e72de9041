package org.glossator.internal.index.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.Posting;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Source;
import org.glossator.internal.model.Standing;
import org.jspecify.annotations.Nullable;

/** The first stage of a build: takes every source's entries apart into claims, paradigms, forms and counts. */
final class Intake {
    /** Longer than any query, so nothing that could be found is lost; and Lucene limits a term's length. */
    private static final int LONGEST_WORD = 1000;

    final ParadigmPool paradigms = new ParadigmPool();
    final KnownForms inflectedForms = new KnownForms();
    final FormCounts counts = new FormCounts();

    private final Folding folding;
    private final ClaimSorter claims;
    private final List<Source> sources;
    private final @Nullable LexiconView beneath;

    /** Core entries that name a model, and the paradigms of those models; the core is read first. */
    private final List<Claim> modelled = new ArrayList<>();

    private final Map<String, List<Integer>> models = new HashMap<>();
    private long entries;

    Intake(Folding folding, ClaimSorter claims, List<Source> sources, @Nullable LexiconView beneath) {
this.sources = sources;
this.beneath = beneath;
        this.folding = folding;
        this.claims = claims;
    }

    void read(int source, Entries read) throws IOException {
        try {
            read.readInto(entry -> take(source, entry));
        } finally {
            counts.endSource();
        }
    }

    void end() throws IOException {
        claims.sort();
        for (Claim claim : modelled) {
            Stream.ofNullable(coreTable(claim))
                    .flatMap(table -> table.forms(claim.lemma()).stream())
                    .forEach(form -> inflectedForms.add(folding.casedKey(form.form())));
        }
        inflectedForms.seal();
        counts.endSources(entries, beneath == null || beneath.about().lexemes() == 0 ? null : beneath.layers().get(beneath.layers().size() - 1).footing());
    }

    Source.Role role(int source) {
        return sources.get(source).role();
    }

    boolean hasCore() {
        return sources.stream().anyMatch(source -> source.role() == Source.Role.CORE);
    }

    /** Whether a table of forms, here or in a layer beneath, holds the word. */
    boolean isInflectedForm(String word) {
        return inflectedForms.contains(folding.casedKey(word))
                || (beneath != null
                        && beneath.withForm(folding.key(word)).stream()
                                .map(Posting::lexeme)
                                .anyMatch(lexeme -> lexeme.standing() == Standing.INFLECTED
                                        && Letters.hasSameCase(lexeme.lemma(), word)));
    }

    /** The table of a core entry that the morphology lacks: its model's, or the one form of a word that has no other. */
    @Nullable
    Paradigm coreTable(Claim claim) {
        Paradigm stated = paradigms.get(claim.paradigm());
        String model = claim.details().get(Detail.LIKE);
        if (model == null) {
            Pos pos = stated.pos();
            boolean isInvariable = "Ind".equals(stated.features().get("InflClass"))
                    || (pos != null && pos != Pos.X && (!pos.isOpen() || pos == Pos.ADV));
            return isInvariable && claim.lemma().indexOf(' ') < 0 ? stated : null;
        }
        return models.getOrDefault(model, List.of()).stream()
                .map(paradigms::get)
                .filter(table -> Pos.areAlike(table.pos(), stated.pos()) && table.fits(claim.lemma()))
                .max(Comparator.comparing(table -> table.features().agreesWith(stated.features())))
                .map(table -> new Paradigm(stated.pos(), table.features().with(stated.features()), stated.capitalised(), table.cells()))
                .orElse(null);
    }

    private void take(int source, Entry entry) throws IOException {
        if (entry.lemma().isBlank()
                || !isIndexable(entry.lemma())
                || !entry.forms().stream().allMatch(form -> isIndexable(form.form()))) {
            return;
        }
        if (entry.count() > 0) {
            counts.add(folding.casedKey(entry.lemma()), entry.count());
        }
        if (entry.standing() == Standing.INFLECTED) {
            Set<String> distinct = new HashSet<>();
            entry.forms().stream()
                    .filter(form -> distinct.add(form.form()))
                    .forEach(form -> inflectedForms.add(folding.casedKey(form.form())));
        }
        entries++;
        int paradigm = paradigms.id(Paradigm.of(entry));
        Claim claim = new Claim(source, entry.lemma(), entry.standing(), paradigm, entry.stressed(), entry.senses(), entry.article(), entry.details());
        claims.add(folding.key(entry.lemma()), claim);
        String model = entry.details().get(Detail.LIKE);
        if (model != null) {
            modelled.add(claim);
            models.putIfAbsent(model, new ArrayList<>());
        } else if (entry.standing() == Standing.INFLECTED && models.containsKey(entry.lemma())) {
            models.get(entry.lemma()).add(paradigm);
        }
    }

    private static boolean isIndexable(String word) {
        return word.length() <= LONGEST_WORD && word.indexOf('\0') < 0;
    }
}
