package org.glossator.internal.tagging.trained;

import java.util.List;
import java.util.Map;

/**
 * All that a model knows out of context; its tables are rebuilt from this.
 *
 * @param hints what the lexicon said of each form at the time of training
 */
record Vocabulary(List<Label> labels, List<Use> uses, Map<String, List<Hint>> hints) {
    /** How often a form had a label and a lemma, which is empty when the corpus gives none. */
    record Use(String form, int label, String lemma, int count) {}

    /** A stored one may have been edited. */
    boolean fitsTogether() {
        return !uses.isEmpty()
                && labels.stream().allMatch(Label::parses)
                && uses.stream()
                        .allMatch(use ->
                                use.label >= 0 && use.label < labels.size() && use.count > 0 && !use.form.isEmpty());
    }

    List<Hint> hintsOf(String form) {
        return hints.getOrDefault(form, List.of());
    }
}
