package org.glossator.internal.formats.markup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;

/** One article of a dictionary. It gives an entry for each of its headwords in each of its parts of speech. */
final class Card {
    /** In all its entries, each of which holds the whole article. */
    private static final int MOST_CHARACTERS = 32_000_000;

    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

    private final Set<String> headwords = new LinkedHashSet<>();
    private final Map<GrammarMarks, Set<String>> senses = new LinkedHashMap<>();
    private final Set<String> plainHeadwords = new HashSet<>();
    private final List<Inflected> forms = new ArrayList<>();
    private GrammarMarks firstMarks = GrammarMarks.NONE;

    private record Inflected(Set<String> headwords, Form form) {}

    static String tidy(String text) {
        return Letters.composed(SPACES.matcher(text).replaceAll(" ").strip());
    }

    /** Where the white space at its end begins. */
    static int endOfText(CharSequence text) {
        int end = text.length();
        while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    void addHeadword(String written) {
        String headword = tidy(written);
        if (!Letters.withoutStress(headword).isEmpty()) {
            headwords.add(headword);
            plainHeadwords.add(Letters.withoutStress(headword));
        }
    }

    boolean hasHeadword(String text) {
        return plainHeadwords.contains(Letters.withoutStress(tidy(text)));
    }

    /** Marks that stand if no sense is found, as in a card that only points to another. */
    void addMarks(GrammarMarks marks) {
        if (firstMarks.equals(GrammarMarks.NONE)) {
            firstMarks = marks;
        }
    }

    void addSense(GrammarMarks marks, String text) {
        String sense = tidy(text);
        if (!sense.isEmpty()) {
            senses.computeIfAbsent(marks, unused -> new LinkedHashSet<>()).add(sense);
        }
    }

    boolean hasSenses() {
        return !senses.isEmpty();
    }

    void addForm(Set<String> tidyHeadwords, Form form) {
        forms.add(new Inflected(tidyHeadwords, form));
    }

    void writeTo(EntrySink sink, String place, String article) throws IOException {
        if (headwords.isEmpty()) {
            sink.skipped(place, "the entry has no headword");
        }
        Map<GrammarMarks, Set<String>> parts = hasSenses() ? senses : Map.of(firstMarks, Set.of());
        if ((long) headwords.size() * parts.size() * article.length() > MOST_CHARACTERS) {
            sink.skipped(place, "so long an article has too many headwords");
            return;
        }
        for (String headword : headwords) {
            List<Form> inflected = forms.stream()
                    .filter(form -> form.headwords().contains(headword))
                    .map(Inflected::form)
                    .toList();
            for (Map.Entry<GrammarMarks, Set<String>> part : parts.entrySet()) {
                GrammarMarks marks = part.getKey();
                Entry entry = Entry.headword(headword, marks.pos(), marks.features(), ranked(part.getValue()));
                // Forms at the head of an article belong to its first part of speech.
                boolean first = marks.pos() == parts.keySet().iterator().next().pos();
                sink.accept(withForms(entry, first ? inflected : List.of()).withArticle(article));
            }
        }
    }

    private static Entry withForms(Entry entry, List<Form> inflected) {
        Form own = new Form(entry.lemma(), Features.NONE);
        return inflected.isEmpty()
                ? entry
                : entry.withForms(Stream.concat(Stream.of(own), inflected.stream())
                        .distinct()
                        .toList());
    }

    private static List<Sense> ranked(Set<String> texts) {
        List<Sense> ranked = new ArrayList<>();
        texts.forEach(text -> ranked.add(new Sense(text, 1.0 / (ranked.size() + 1))));
        return ranked;
    }
}
