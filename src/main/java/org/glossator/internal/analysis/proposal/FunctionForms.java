package org.glossator.internal.analysis.proposal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;

/**
 * Dictionaries give forms of function words entries of their own: mir beside ich, две beside два. Such an entry is no
 * second word, so the form's real lemma gets its chance and its meaning.
 */
final class FunctionForms {
    private static final Set<Pos> DECLINED = EnumSet.of(Pos.PRON, Pos.DET, Pos.NUM);

    private FunctionForms() {}

    static List<Proposal> merged(List<Proposal> readings) {
        List<Proposal> merged = new ArrayList<>(readings);
        for (Proposal entry : readings) {
            if (isBareEntry(entry) && merged.stream().anyMatch(host -> absorbs(host, entry))) {
                merged.remove(entry);
                double hosts = Costs.any(
                        merged.stream().filter(host -> isFormLike(host, entry)).toList());
                double shift = Costs.either(hosts, entry.cost()) - hosts;
                merged.replaceAll(
                        host -> isFormLike(host, entry) ? glossed(host, entry).plus(shift) : host);
            }
        }
        return merged;
    }

    private static boolean isBareEntry(Proposal reading) {
        Lexeme lexeme = reading.lexeme();
        return reading.kind() == Kind.HEADWORD
                && DECLINED.contains(reading.pos())
                && lexeme != null
                && lexeme.paradigm().cells().size() <= 1;
    }

    /** A determiner may stand alone as a pronoun, but the possessive его is another word than the form of он. */
    private static boolean absorbs(Proposal host, Proposal entry) {
        return isFormLike(host, entry)
                && (host.pos() == entry.pos() || (host.pos() == Pos.DET && entry.pos() == Pos.PRON));
    }

    private static boolean isFormLike(Proposal host, Proposal entry) {
        return host.kind() == Kind.INFLECTION
                && !host.guessed()
                && DECLINED.contains(host.pos())
                && host.form().equals(entry.form());
    }

    /** The entry translates this very form, "me" and not "I". */
    private static Proposal glossed(Proposal host, Proposal entry) {
        return host.pos() != entry.pos()
                ? host.withSensesOf(entry)
                : host.withGlosses(() -> entry.glosses().isEmpty() ? host.glosses() : entry.glosses());
    }
}
