package org.glossator.internal.features.tagging;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import org.glossator.internal.lookup.LookupService;
import org.glossator.internal.model.Features;
import org.glossator.internal.tagging.rules.Precision;
import org.glossator.internal.tagging.text.Conllu;
import org.glossator.internal.util.Problem;

/** Measures a language's context rules on a gold file, whether or not a model has been trained. */
public final class RuleChecks {
    private final LookupService lookups;

    public RuleChecks(LookupService lookups) {
        this.lookups = lookups;
    }

    /** {@code name} stands for the CoNLL-U text in errors. */
    public List<Precision.Score> scores(String language, Reader gold, String name) {
        return lookups.streaming(language, pipeline -> {
            Precision precision = new Precision(pipeline.ruleTagger());
            try {
                Conllu.read(
                        gold,
                        name,
                        sentence -> precision.add(sentence.words().stream()
                                .map(row -> gold(row, name))
                                .toList()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            if (!precision.hasGold()) {
                throw Problem.failure(name + ": no token has a UPOS, so there is nothing to judge the rules by");
            }
            return precision.scores();
        });
    }

    private static Precision.Gold gold(List<String> row, String name) {
        String form = row.get(Conllu.FORM);
        try {
            return new Precision.Gold(
                    form, row.get(Conllu.LEMMA), row.get(Conllu.UPOS), Features.parse(row.get(Conllu.FEATS)));
        } catch (Problem fault) {
            throw Problem.failure(
                    name + ", token " + row.get(Conllu.ID) + " '" + form + "': " + fault.getMessage(), fault);
        }
    }
}
