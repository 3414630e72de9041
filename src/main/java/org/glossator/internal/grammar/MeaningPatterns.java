package org.glossator.internal.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts a gloss into a pattern such as {@code little {}} or {@code {ing}}. The named slots are spelt by the gloss
 * language's {@code meanings.txt}.
 */
public final class MeaningPatterns {
    private static final Pattern SLOT = Pattern.compile("\\{(\\w*)}");
    private static final String BARE = "bare";

    private final Map<String, List<Spelling>> slots = new HashMap<>();

    private record Spelling(Pattern gloss, String replacement) {}

    public MeaningPatterns(String language) {
        for (GrammarFile.Line line : GrammarFile.read(language, "meanings.txt")) {
            Pattern gloss = line.pattern(1);
            slots.computeIfAbsent(line.cell(0), unused -> new ArrayList<>())
                    .add(new Spelling(gloss, line.replacement(2, gloss)));
        }
    }

    /** The name of the pattern's slot: empty for {@code {}}, and null when it has none. */
    public static @Nullable String slot(String pattern) {
        Matcher slot = SLOT.matcher(pattern);
        return slot.find() ? slot.group(1) : null;
    }

    public static String filled(String pattern, String filling) {
        return SLOT.matcher(pattern).replaceFirst(Matcher.quoteReplacement(filling));
    }

    /** By the first rule that fits; null when the gloss cannot be put in the form that the pattern asks for. */
    public @Nullable String fill(String pattern, String gloss) {
        String slot = slot(pattern);
        return slot == null
                ? pattern
                : spellings(slot, bare(gloss)).stream()
                        .filter(filling -> !filling.isBlank())
                        .map(filling -> filled(pattern, filling))
                        .findFirst()
                        .orElse(null);
    }

    public String bare(String gloss) {
        String bare = gloss;
        for (Spelling trimming : slots.getOrDefault(BARE, List.of())) {
            bare = trimming.gloss().matcher(bare).replaceAll(trimming.replacement());
        }
        return bare;
    }

    /** What each of the slot's rules makes of a bare gloss, in their order. */
    public List<String> spellings(String slot, String bare) {
        if (slot.isEmpty()) {
            return List.of(bare);
        }
        List<String> spellings = new ArrayList<>();
        for (Spelling spelling : slots.getOrDefault(slot, List.of())) {
            Matcher matcher = spelling.gloss().matcher(bare);
            if (matcher.matches()) {
                StringBuilder spelt = new StringBuilder();
                matcher.appendReplacement(spelt, spelling.replacement());
                spellings.add(spelt.toString());
            }
        }
        return spellings;
    }
}
