package org.glossator.internal.languages;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.glossator.internal.store.Recovery;

/**
 * The home's languages as one kind of caller sees them. Every service that reads a lexicon is given one.
 *
 * @param otherDamage checks what else answers are drawn from, and says whether any of it was damaged
 */
public record Views(LanguageService languages, Visibility visibility, BooleanSupplier otherDamage) {
    /** If the action meets a damaged index, it begins again on a new one; a server refuses until that is built. */
    public <T> T using(String language, Function<LanguageView, T> action) {
        return recovering(language, action, action);
    }

    /** As {@link #using}, for an action that cannot begin again. */
    public <T> T streaming(String language, Function<LanguageView, T> action) {
        return recovering(language, action, mended -> {
            throw Recovery.brokenOff("an index");
        });
    }

    private <T> T recovering(String language, Function<LanguageView, T> action, Function<LanguageView, T> again) {
        int losses = languages.losses();
        return Recovery.attempt(
                () -> languages.lend(language, visibility, action),
                () -> languages.findDamage(losses) || otherDamage.getAsBoolean(),
                () -> languages.lend(language, visibility, again));
    }
}
