package org.glossator.internal.paradigm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.jspecify.annotations.Nullable;

/** What a language's {@code verb-prefixes.txt}, and the particles of its {@code phrases.txt}, say of verbs. */
final class VerbPrefixes {
    static final String FILE = "verb-prefixes.txt";

    /** Each prefix, with the chance that it is a particle, which comes apart from its verb. */
    private final Map<String, Double> separability = new HashMap<>();

    private String augment = "";
    private Features augmented = Features.NONE;
    private String infix = "";
    private Pattern root = Pattern.compile(".+");
    private Pattern unaugmented = Pattern.compile("");

    VerbPrefixes(String language) {
        for (GrammarFile.Line line : GrammarFile.read(language, "phrases.txt")) {
            if (line.cell(0).equals("separable")) {
                line.cellsFrom(1).forEach(particle -> separability.put(particle, 1.0));
            }
        }
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            switch (line.cell(0)) {
                case "augment" -> {
                    augment = line.cell(1);
                    augmented = Features.parse(line.cell(2));
                }
                case "infix" -> infix = line.cell(1);
                case "root" -> root = line.pattern(1);
                case "unaugmented" -> unaugmented = line.pattern(1);
                case "prefix" -> line.cellsFrom(4).forEach(prefix -> separability.put(prefix, line.number(1)));
                default -> throw line.wrong("'" + line.cell(0) + "' is no kind of rule");
            }
        }
    }

    /** Whether a prefix changes a verb's table at all. */
    boolean matter() {
        return !augment.isEmpty() && !infix.isEmpty();
    }

    /** The chance that the letters are a particle; null if they are no prefix. */
    @Nullable
    Double separability(String letters) {
        return separability.get(letters);
    }

    boolean mayBeRoot(String letters) {
        return root.matcher(letters).matches();
    }

    boolean hasUnaugmentedEnding(String verb) {
        return unaugmented.matcher(verb).matches();
    }

    /** The verb, and what is left of it after each prefix that need not come apart. */
    Set<String> roots(String verb) {
        Set<String> roots = new HashSet<>(Set.of(verb));
        for (int cut = 1; cut < verb.length(); cut++) {
            if (separability.getOrDefault(verb.substring(0, cut), 1.0) < 1 && mayBeRoot(verb.substring(cut))) {
                roots.addAll(roots(verb.substring(cut)));
            }
        }
        return roots;
    }

    /** The length of the particle that a verb's table shows; 0 if it has none. */
    int particle(String verb, List<Form> table) {
        for (int cut = verb.length() - 1; cut > 0; cut--) {
            String marked = inserted(verb, cut, infix);
            if (table.stream().anyMatch(form -> form.form().equals(marked))) {
                // In hinzuzufügen the first zu belongs to the particle.
                return cut;
            }
        }
        return 0;
    }

    /** Whether the table has the augment after a particle of this length. */
    boolean isAugmented(String verb, int particle, List<Form> table) {
        return table.stream().anyMatch(form -> hasAugment(verb, particle, form));
    }

    private boolean hasAugment(String verb, int particle, Form form) {
        return form.features().includes(augmented)
                && form.form().startsWith(augment, particle)
                // The ge- of gehört is the verb's own, unlike the first of gegeben.
                && (!verb.startsWith(augment, particle)
                        || form.form().startsWith(augment + augment.charAt(0), particle));
    }

    /** The table without its augment and infix, and so with only what carries over to other prefixes. */
    List<Form> stripped(String verb, int particle, List<Form> table) {
        String marked = inserted(verb, particle, infix);
        return table.stream()
                .filter(form -> !form.form().equals(marked))
                .map(form -> hasAugment(verb, particle, form)
                        ? new Form(
                                form.form().substring(0, particle) + form.form().substring(particle + augment.length()),
                                form.features())
                        : form)
                .toList();
    }

    /** The reverse of {@link #stripped}, for a table whose first cell is the lemma. */
    List<Form> dressed(List<Form> table, int particle, boolean takesAugment) {
        List<Form> forms = new ArrayList<>();
        for (Form form : table) {
            boolean isAugmented = takesAugment && form.features().includes(augmented);
            forms.add(isAugmented ? new Form(inserted(form.form(), particle, augment), form.features()) : form);
        }
        if (particle > 0) {
            forms.add(
                    1,
                    new Form(
                            inserted(table.get(0).form(), particle, infix),
                            table.get(0).features()));
        }
        return forms;
    }

    private static String inserted(String word, int at, String letters) {
        int cut = Math.min(at, word.length());
        return word.substring(0, cut) + letters + word.substring(cut);
    }
}
