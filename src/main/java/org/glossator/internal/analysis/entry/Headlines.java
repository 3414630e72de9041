package org.glossator.internal.analysis.entry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Form;

/** Heads an entry as a learner's dictionary does, by the language's {@code headlines.txt}. */
final class Headlines {
    static final String FILE = "headlines.txt";

    private static final int MOST_VARIANTS = 2;
    private static final Pattern GAP = Pattern.compile("\\{([^{}]+)}");
    /** The part that holds the headword. */
    private static final String WORD = "word";

    /** By the part of the headline that they make, in its order. */
    private final Map<String, List<Rule>> rules = new LinkedHashMap<>();

    private final Particles particles;

    /** A gap stands between each two of the texts. */
    private record Rule(WordTest test, List<String> texts, List<Function<EntryWord, List<String>>> gaps) {}

    Headlines(String language, Particles particles) {
        this.particles = particles;
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {

            List<Function<EntryWord, List<String>>> gaps = GAP.matcher(line.cell(3))
                    .results()
                    .map(gap -> gap(line, gap.group(1)))
                    .toList();
            rules.computeIfAbsent(line.cell(0), unused -> new ArrayList<>())
                    .add(new Rule(new WordTest(line, 1), List.of(GAP.split(line.cell(3), -1)), gaps));
        }
        rules.putIfAbsent(WORD, List.of());
    }

    private Function<EntryWord, List<String>> gap(GrammarFile.Line line, String text) {
        return switch (text) {
            case "lemma" -> word -> List.of(word.lemma());
            case "form" -> word -> List.of(word.form());
            case "partner" -> word -> word.partner().stream().toList();
            default -> {
                Gap gap = new Gap(line, text);
                yield word -> variants(word, gap);
            }
        };
    }

    private List<String> variants(EntryWord word, Gap gap) {
        List<Form> forms = word.hasListedForms()
                ? word.common(gap.forms(word, word.reading().features(), 0))
                : List.of();
        if (forms.isEmpty()) {
            return List.of();
        }
        Particles.Verb verb = particles.of(word);
        return forms.stream()
                .filter(form -> !verb.isInDoubt(form) && !standsInForParticiple(form, forms, word))
                .limit(MOST_VARIANTS)
                .flatMap(form -> gap.spellings(form, word, verb).stream())
                .distinct()
                .toList();
    }

    /** Wiktionary lists the infinitive of "hat ihn kommen sehen" beside the participle. */
    private static boolean standsInForParticiple(Form form, List<Form> variants, EntryWord word) {
        return "Part".equals(form.features().get("VerbForm"))
                && form.form().equals(word.lemma())
                && variants.stream().anyMatch(other -> !other.form().equals(word.lemma()));
    }

    /** The headline, and the word in it that the entry is about. */
    record Headline(String text, String headword, int start) {}

    /** Of the rules for one part, the first stands whose gaps can all be filled. */
    Headline of(EntryWord word) {
        StringBuilder text = new StringBuilder();
        String headword = word.lemma();
        int start = 0;
        for (Map.Entry<String, List<Rule>> part : rules.entrySet()) {
            Optional<String> filled = Optional.empty();
            for (Rule rule : part.getValue()) {
                filled = filled.isEmpty() && rule.test().passes(word) ? filled(rule, word) : filled;
            }
            if (part.getKey().equals(WORD)) {
                headword = filled.orElse(headword);
                start = text.length();
                text.append(headword);
            } else {
                filled.ifPresent(text::append);
            }
        }
        return new Headline(text.toString(), headword, start);
    }

    private static Optional<String> filled(Rule rule, EntryWord word) {
        StringBuilder text = new StringBuilder(rule.texts().get(0));
        for (int gap = 0; gap < rule.gaps().size(); gap++) {
            List<String> variants = rule.gaps().get(gap).apply(word);
            if (variants.isEmpty()) {
                return Optional.empty();
            }
            text.append(String.join(" / ", variants)).append(rule.texts().get(gap + 1));
        }
        return Optional.of(text.toString());
    }
}
