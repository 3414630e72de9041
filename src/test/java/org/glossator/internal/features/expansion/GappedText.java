package org.glossator.internal.features.expansion;

import java.util.ArrayList;
import java.util.List;

/** A text of verbs in six forms, of which every other verb lacks one: the first lacks играть. */
public final class GappedText {
    private static final List<String> STEMS = List.of(
            "игра", "чита", "дума", "зна", "дела", "гуля", "слуша", "работа", "мечта", "отвеча", "помога", "пуга",
            "броса", "лета", "копа", "купа", "реша", "меня", "теря", "куса");
    private static final List<String> ENDINGS = List.of("ть", "ет", "ем", "ли", "ешь", "");

    public static final String TEXT = forms();
    public static final int TYPES = 110;

    private GappedText() {}

    private static String forms() {
        List<String> forms = new ArrayList<>();
        for (int stem = 0; stem < STEMS.size(); stem++) {
            for (int ending = 0; ending < ENDINGS.size(); ending++) {
                if (stem % 2 == 1 || ending != stem % ENDINGS.size()) {
                    forms.add(STEMS.get(stem) + ENDINGS.get(ending));
                }
            }
        }
        return String.join(" ", forms);
    }
}
