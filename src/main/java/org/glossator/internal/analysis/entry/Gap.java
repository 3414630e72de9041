package org.glossator.internal.analysis.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;

/**
 * A place in a template that forms of the word fill: {@code {Case=Nom|Number=Plur}}. A sign and an expression may
 * follow the features, to choose among variants. The expression is sought in {@code lemma>form}. Words after a space go before a separable particle.
 */
final class Gap {
    private static final Pattern SYNTAX = Pattern.compile("([^:?! ]+)(?:([:?!])(\\S+))?( .+)?");

    private final Selector selector;
    private final String sign;
    private final String object;
    /** One for all rows, or one for each. */
    private final List<Pattern> patterns = new ArrayList<>();

    Gap(GrammarFile.Line line, String text) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            throw line.wrong("'" + text + "' names no form");
        }
        selector = new Selector(line, parts.group(1));
        object = Objects.requireNonNullElse(parts.group(4), "");
        sign = Objects.requireNonNullElse(parts.group(2), ":");
        for (String expression : Objects.requireNonNullElse(parts.group(3), "").split("/", -1)) {
            patterns.add(line.pattern(expression, 0));
        }
    }

    /** How the form is written in this place. */
    List<String> spellings(Form form, EntryWord word, Particles.Verb verb) {
        return verb.spellings(form, word.spelt(form.form(), form.features()), object);
    }

    int rows() {
        return patterns.size();
    }

    List<Form> forms(EntryWord word, Features context, int row) {
        List<Form> all = word.variants(cell -> selector.fits(cell, context));
        Pattern pattern = patterns.get(row % patterns.size());
        if (sign.equals("!")) {
            List<Form> common = word.common(all);
            return common.stream().anyMatch(form -> word.matches(pattern, form)) ? List.of() : common;
        }
        List<Form> matching =
                all.stream().filter(form -> word.matches(pattern, form)).toList();
        return matching.isEmpty() && sign.equals("?") ? all : matching;
    }
}
