package org.glossator.internal.formats.hunspell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Form;

/** A Hunspell dictionary too productive to unfold whole: a form takes one affix, and a stem keeps its shortest forms. */
public record CappedHunspell(Path aff, Path dic, int formsPerStem) implements Entries {
    private static final int TWO_WORDS = 1000;

    /** The head of an affix class that may combine with others. Lucene adds no affix after one that may not. */
    private static final Pattern COMBINING =
            Pattern.compile("(?md)^([PS]FX[ \\t]+\\S+[ \\t]+)Y(?=[ \\t]+\\d+[ \\t\\r]*(?:#.*)?$)");

    private static final Pattern DIRECTIVE = Pattern.compile("(?md)^(?:SET|FLAG)[ \\t].*");

    @Override
    public void readInto(EntrySink sink) throws IOException {
        new HunspellReader(aff, dic, CappedHunspell::singleAffixes).readInto(new EntrySink() {
            @Override
            public void accept(Entry entry) throws IOException {
                sink.accept(capped(entry));
            }

            @Override
            public void skipped(String place, String cause) {
                sink.skipped(place, cause);
            }
        });
    }

    /** Lucene wants SET and FLAG once each and near the top, which the Arabic dictionary does not grant. */
    private static String singleAffixes(String affixes) {
        String unmarked = affixes.replaceFirst("^\u00ef\u00bb\u00bf", "");
        String directives = DIRECTIVE
                .matcher(unmarked)
                .results()
                .map(directive -> directive.group().strip() + "\n")
                .distinct()
                .collect(Collectors.joining());
        return directives
                + COMBINING.matcher(DIRECTIVE.matcher(unmarked).replaceAll("")).replaceAll("$1N");
    }

    private Entry capped(Entry entry) {
        if (entry.forms().size() <= formsPerStem) {
            return entry;
        }
        List<Form> kept = entry.forms().stream()
                .sorted(Comparator.comparingInt(form -> form.form().equals(entry.lemma()) ? 0 : cost(form.form())))
                .limit(formsPerStem)
                .toList();
        return Entry.inflected(entry.lemma(), entry.pos(), entry.features(), kept);
    }

    /** Forms with an elided article or a hyphenated clitic are two words, and are the first to go. */
    private static int cost(String form) {
        boolean twoWords = form.indexOf('\'') >= 0 || form.indexOf('’') >= 0 || form.indexOf('-') >= 0;
        return form.length() + (twoWords ? TWO_WORDS : 0);
    }
}
