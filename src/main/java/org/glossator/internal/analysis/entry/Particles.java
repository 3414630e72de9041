package org.glossator.internal.analysis.entry;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.glossator.internal.analysis.phrase.PhraseRules;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Parts a finite form from its separable particle, as a main clause does: aufstehe is "stehe auf". */
final class Particles {
    private final PhraseRules rules;
    private final Set<String> further = new HashSet<>();
    private final @Nullable Infix infinitive;
    private final @Nullable Infix participle;

    /** What a form has between the particle and the verb. */
    private record Infix(Features cell, String letters) {
        List<String> forms(EntryWord word) {
            return word.table().stream()
                    .filter(form -> form.features().includes(cell))
                    .map(Form::form)
                    .toList();
        }
    }

    Particles(String language, PhraseRules rules) {
        this.rules = rules;
        Map<String, Infix> infixes = new HashMap<>();
        for (GrammarFile.Line line : GrammarFile.read(language, "particles.txt")) {
            if (line.cell(0).equals("separable")) {
                further.addAll(line.cellsFrom(1));
            } else {
                infixes.put(line.cell(0), new Infix(Features.parse(line.cell(1)), line.cell(2)));
            }
        }
        infinitive = infixes.get("infinitive");
        participle = infixes.get("participle");
    }

    /**
     * What is known of one verb.
     *
     * @param particle as it begins the lemma; empty for a verb that does not come apart
     * @param words the particle as it stands alone; null if it may be one that stays, as in notlanden
     * @param alsoJoined whether an inseparable verb has the same spelling, as übersetzen has
     */
    record Verb(String particle, @Nullable String words, boolean alsoJoined) {
        boolean isInDoubt(Form form) {
            return words == null && isFinite(form);
        }

        /** The object, if it is not empty, follows the verb and begins with a space: ruhte sich aus. */
        List<String> spellings(Form form, String written, String object) {
            if (particle.isEmpty()
                    || words == null
                    || !isFinite(form)
                    || !written.startsWith(particle)
                    || written.contains(" ")) {
                return List.of(written + object);
            }
            String apart = written.substring(particle.length()) + object + " " + words;
            return alsoJoined ? List.of(written + object, apart) : List.of(apart);
        }

        private static boolean isFinite(Form form) {
            return form.features().get("Mood") != null;
        }
    }

    /** The particle shows in auf-zu-stehen; or in auf-ge-standen, since a guessed table may lack that infinitive. */
    Verb of(EntryWord word) {
        if (infinitive == null || participle == null || word.reading().pos() != Pos.VERB) {
            return new Verb("", "", false);
        }
        String lemma = word.reading().lemma();
        List<String> infinitives = infinitive.forms(word);
        List<String> participles = participle.forms(word);
        Verb found = new Verb("", "", false);
        for (int at = 1; at < lemma.length(); at++) {
            String start = lemma.substring(0, at);
            String opening = start + participle.letters();
            String stem = opening + lemma.charAt(at);
            if (infinitives.contains(start + infinitive.letters() + lemma.substring(at))
                    || (!lemma.startsWith(opening)
                            && participles.stream().anyMatch(form -> form.startsWith(stem))
                            && words(start) != null)) {
                String words = words(start);
                boolean isMixed = participles.stream()
                                .map(form -> form.startsWith(opening))
                                .distinct()
                                .count()
                        > 1;
                found = words != null || found.particle().isEmpty() || found.words() == null
                        ? new Verb(start, words, isMixed)
                        : found;
            }
        }
        return found;
    }

    /** One listed particle, or two: stellte wieder her. */
    private @Nullable String words(String particle) {
        if (rules.isSeparable(particle) || further.contains(particle)) {
            return particle;
        }
        return IntStream.range(1, particle.length())
                .filter(at -> rules.isSeparable(particle.substring(0, at)) && rules.isSeparable(particle.substring(at)))
                .mapToObj(at -> particle.substring(0, at) + " " + particle.substring(at))
                .findFirst()
                .orElse(null);
    }
}
