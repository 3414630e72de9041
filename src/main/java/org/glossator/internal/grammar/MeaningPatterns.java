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

    /** Null when the gloss cannot be put in the form that the pattern asks for. */
    public @Nullable String fill(String pattern, String gloss) {
        Matcher slot = SLOT.matcher(pattern);
        if (!slot.find()) {
            return pattern;
        }
        String bare = gloss;
        for (Spelling trimming : slots.getOrDefault(BARE, List.of())) {
            bare = trimming.gloss().matcher(bare).replaceAll(trimming.replacement());
        }
        String filling = slot.group(1).isEmpty() ? bare : spell(slot.group(1), bare);
        return filling == null || filling.isBlank()
                ? null
                : pattern.substring(0, slot.start()) + filling + pattern.substring(slot.end());
    }

    private @Nullable String spell(String slot, String gloss) {
        for (Spelling spelling : slots.getOrDefault(slot, List.of())) {
            Matcher matcher = spelling.gloss().matcher(gloss);
            if (matcher.matches()) {
                StringBuilder spelt = new StringBuilder();
                matcher.appendReplacement(spelt, spelling.replacement());
                return spelt.toString();
            }
        }
        return null;
    }
}
