package org.glossator.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cues that put a sense first, parted by spaces. {@code +Ins} asks for a governed case, {@code +Inf} and
 * {@code +Part} for a verb form in the clause, {@code +Perf} for a participle whose perfect this auxiliary makes, {@code +auf} for a word there, and {@code =Plur} for a form of the word
 * itself.
 */
public final class SenseCondition {
    /** An adjective's use as an adverb. It needs a form with no case, and a sentence in which it is no predicate. */
    public static final String ADVERB = "=Adv";

    private static final Map<String, String> NEIGHBOURS = Map.of(
            "+Nom", "nominative",
            "+Gen", "genitive",
            "+Dat", "dative",
            "+Acc", "accusative",
            "+Ins", "instrumental",
            "+Loc", "locative",
            "+Inf", "infinitive",
            "+Num", "number",
            "+Part", "participle",
            "+Perf", "participle");
    private static final Map<String, OwnForm> OWN_FORMS = Map.ofEntries(
            Map.entry("=Acc", new OwnForm("Case=Acc", "accusative")),
            Map.entry("=Sing", new OwnForm("Number=Sing", "singular")),
            Map.entry("=Plur", new OwnForm("Number=Plur", "plural")),
            Map.entry("=Cmp", new OwnForm("Degree=Cmp", "comparative")),
            Map.entry("=Sup", new OwnForm("Degree=Sup", "superlative")),
            Map.entry("=Short", new OwnForm("Variant=Short", "short form")),
            Map.entry("=Past", new OwnForm("Tense=Past", "past")),
            Map.entry("=Sub", new OwnForm("Mood=Sub", "subjunctive")),
            Map.entry("=Imp", new OwnForm("Mood=Imp", "imperative")),
            Map.entry("=Part", new OwnForm("VerbForm=Part", "participle")),
            Map.entry(ADVERB, new OwnForm(cell -> cell.get("Case") == null, "as an adverb")));

    /** Cues that a dictionary writes before the verb, for which a tilde stands. */
    private static final Set<String> REFLEXIVES = Set.of("+sich", "+se", "+si", "+zich");

    /** In a description: a joining word, or else what names a cue. */
    private static final Pattern USAGE_CUE =
            Pattern.compile("^in the |with “|” and “|(short form|as an adverb|(?:\\+ )?[^ “”~]+)");

    /** From worst to best. What is not settled is open, and stays where the dictionary has it. */
    public enum Verdict {
        FAILED,
        OPEN,
        MET
    }

    private record OwnForm(Predicate<Features> fits, String name) {
        OwnForm(String feature, String name) {
            this(having(Features.parse(feature)), name);
        }

        private static Predicate<Features> having(Features feature) {
            return cell -> cell.includes(feature);
        }
    }

    private SenseCondition() {}

    public static List<String> cues(String condition) {
        return List.of(condition.split(" "));
    }

    public static boolean isCue(String cue) {
        return NEIGHBOURS.containsKey(cue) || OWN_FORMS.containsKey(cue) || isWord(cue);
    }

    /** Whether the cue asks for a word, and not for grammar. */
    public static boolean isWord(String cue) {
        return cue.length() > 1 && cue.charAt(0) == '+' && !NEIGHBOURS.containsKey(cue);
    }

    /** Whether the cue stands for the reflexive pronoun of every person. */
    public static boolean isReflexive(String cue) {
        return REFLEXIVES.contains(cue);
    }

    /** By the form alone, when there is no sentence to go by. */
    public static List<Gloss> inOrderFor(List<Features> cells, List<Gloss> glosses) {
        return inOrderFor(cells, cue -> Verdict.OPEN, glosses);
    }

    /**
     * Puts first the senses whose conditions are met, and last those whose conditions fail. Dictionaries keep their
     * order, which is the user's.
     *
     * @param cells the features that the word may have
     * @param sentence judges the cues that ask about other words
     */
    public static List<Gloss> inOrderFor(
            List<Features> cells, Function<String, Verdict> sentence, List<Gloss> glosses) {
        if (glosses.stream().allMatch(gloss -> gloss.condition() == null)) {
            return glosses;
        }
        Map<String, Integer> ranks = new HashMap<>();
        Map<String, List<Gloss>> bySource = new LinkedHashMap<>();
        for (Gloss gloss : glosses) {
            bySource.computeIfAbsent(gloss.source(), unused -> new ArrayList<>())
                    .add(gloss);
            if (gloss.condition() != null) {
                ranks.computeIfAbsent(gloss.condition(), condition -> rank(condition, cells, sentence));
            }
        }
        Comparator<Gloss> best = Comparator.comparingInt(gloss -> -ranks.getOrDefault(gloss.condition(), 0));
        return bySource.values().stream()
                .flatMap(own -> own.stream().sorted(best))
                .toList();
    }

    /** Of two conditions that are met, the one with more cues says more. */
    private static int rank(String condition, List<Features> cells, Function<String, Verdict> sentence) {
        List<Verdict> verdicts = new ArrayList<>();
        for (String cue : cues(condition)) {
            OwnForm form = OWN_FORMS.get(cue);
            Verdict ofForm = form == null ? Verdict.MET : judge(form, cells);
            verdicts.add(ofForm == Verdict.MET && (form == null || cue.equals(ADVERB)) ? sentence.apply(cue) : ofForm);
        }
        if (verdicts.contains(Verdict.FAILED)) {
            return -1;
        }
        return verdicts.contains(Verdict.OPEN) ? 0 : verdicts.size();
    }

    private static Verdict judge(OwnForm form, List<Features> cells) {
        long fitting = cells.stream().filter(form.fits()).count();
        return fitting == 0 ? Verdict.FAILED : fitting == cells.size() ? Verdict.MET : Verdict.OPEN;
    }

    /** As a learner's dictionary has it: "+ genitive", "in the plural", "sich ~ auf", "with “nicht”". */
    static String describe(String condition) {
        List<String> cues = cues(condition);
        boolean reflexive = cues.stream().anyMatch(REFLEXIVES::contains);
        StringJoiner own = new StringJoiner(" ", cues.contains(ADVERB) ? "" : "in the ", "").setEmptyValue("");
        StringJoiner words = reflexive ? new StringJoiner(" ") : new StringJoiner("” and “", "with “", "”");
        StringJoiner governed = new StringJoiner(" + ", "+ ", "").setEmptyValue("");
        for (String cue : cues) {
            OwnForm form = OWN_FORMS.get(cue);
            if (form != null) {
                own.add(form.name());
            } else if (NEIGHBOURS.containsKey(cue)) {
                governed.add(NEIGHBOURS.get(cue));
            } else {
                words.add(cue.substring(1) + (REFLEXIVES.contains(cue) ? " ~" : ""));
            }
        }
        return Stream.of(own, words.setEmptyValue(""), governed)
                .map(StringJoiner::toString)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The condition that is described in just these words, if any is. */
    static @Nullable String ofUsage(String usage) {
        Map<String, String> named = new HashMap<>();
        new TreeMap<>(NEIGHBOURS).forEach((cue, name) -> named.putIfAbsent("+ " + name, cue));
        OWN_FORMS.forEach((cue, form) -> named.put(form.name(), cue));
        String condition = USAGE_CUE
                .matcher(usage)
                .results()
                .filter(found -> found.group(1) != null)
                .map(found -> named.getOrDefault(found.group(1), "+" + found.group(1)))
                .collect(Collectors.joining(" "));
        return !condition.isEmpty() && describe(condition).equals(usage) ? condition : null;
    }
}
