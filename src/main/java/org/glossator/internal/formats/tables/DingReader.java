package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.formats.wiktionary.Row;
import org.glossator.internal.formats.wiktionary.RowRules;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;

/** Reads Ding's lines, {@code Eule {f}; Kauz {m} | Eulen {pl} :: owl | owls}: bars part what belongs together. */
record DingReader(Path file, ReadOptions options) implements Entries {
    private static final Pattern SIDES = Pattern.compile("\\h::\\h");
    private static final Pattern FORM = Pattern.compile("[\\p{Ll}/ ]+");
    private static final int MOST_FORMS = 50;
    private static final int MOST_SYNONYMS = 50;

    static boolean fits(String line) {
        Matcher sides = SIDES.matcher(line);
        return sides.find() && line.lastIndexOf('\t', sides.start()) <= 0;
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Cleaner cleaner = new Cleaner(options.language(), List.of());
        Places places = new Places();
        RowRules rules = new RowRules(options.language());
        TextLines.read(file, options, (number, written) -> {
            String line = TextFormats.unpadded(written);
            if (line.isEmpty() || line.startsWith("#")) {
                return;
            }
            String[] sides = SIDES.split(line, -1);
            List<String> left = List.of(sides[0].split("\\|", -1));
            List<String> right = List.of(sides[sides.length - 1].split("\\|", -1));
            if (sides.length != 2
                    || left.size() != right.size()
                    || synonyms(left.get(0)).isEmpty()) {
                sink.skipped("line " + number, "expected as many parts before ' :: ' as after it");
                return;
            }
            for (int part = 0; part < left.size(); part++) {
                List<Headword> words = headwords(left.get(part), cleaner);
                List<String> glosses = synonyms(right.get(part));
                if (part + 1 < left.size() && takePlurals(words, headwords(left.get(part + 1), cleaner))) {
                    part++;
                }
                while (part + 1 < left.size() && takeForms(words, left.get(part + 1), rules)) {
                    part++;
                }
                for (Headword word : words) {
                    // A label after the last synonym is the whole group's.
                    List<String> shared = words.get(words.size() - 1).labels().stream()
                            .filter(label -> label.endsWith("."))
                            .toList();
                    sink.accept(word.entry(glosses.stream()
                            .map(gloss -> word.sense(Labelled.gloss(gloss), shared, places.weightOfNext(word.word()))
                                    .inGroup(1))
                            .toList()));
                }
            }
        });
    }

    private static List<Headword> headwords(String part, Cleaner cleaner) {
        List<Headword> words =
                new ArrayList<>(synonyms(part).stream().map(cleaner::headword).toList());
        words.removeIf(word -> word.word().isEmpty());
        GrammarMarks last = words.isEmpty()
                ? GrammarMarks.NONE
                : words.get(words.size() - 1).marks();
        words.replaceAll(
                word -> word.marks().equals(GrammarMarks.NONE) && last.pos() != Pos.NOUN ? word.with(last) : word);
        return words;
    }

    /** Whether every word of the next part is the plural of one of these nouns, which then has it. */
    private static boolean takePlurals(List<Headword> nouns, List<Headword> next) {
        List<Headword> changed = new ArrayList<>(nouns);
        for (Headword plural : next) {
            Optional<Headword> noun = changed.stream()
                    .filter(one -> one.marks().pos() == Pos.NOUN && one.forms().isEmpty())
                    .filter(one -> Plurals.isLike(
                                    one.word().replace(' ', '-'), plural.word().replace(' ', '-'))
                            || (nouns.size() == 1 && !plural.word().contains(" ")))
                    .findFirst();
            if (noun.isEmpty() || !"Ptan".equals(plural.marks().features().get("Number"))) {
                return false;
            }
            changed.set(changed.indexOf(noun.get()), noun.get().withPlural(plural.word()));
        }
        Collections.copy(nouns, changed);
        return !next.isEmpty();
    }

    /** Whether the next part has a form for each of these verbs or adjectives, as "ich ging" or "holte ab". */
    private static boolean takeForms(List<Headword> words, String next, RowRules rules) {
        List<String> written = synonyms(next);
        if (written.size() != words.size()) {
            return false;
        }
        List<Headword> changed = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Headword word = words.get(i);
            String text = written.get(i);
            List<Form> forms =
                    FORM.matcher(text).matches() ? rules.forms(Row.of(text, List.of()), word.word()) : List.of();
            // An adjective is also followed by its opposite, and the like.
            boolean inflects = word.marks().pos() == Pos.VERB
                    || (word.marks().pos() == Pos.ADJ
                            && forms.stream().allMatch(form -> Plurals.isLike(word.word(), form.form())));
            if (forms.isEmpty()
                    || !inflects
                    || word.word().contains(" ")
                    || word.forms().size() > MOST_FORMS) {
                return false;
            }
            changed.add(word.withForms(forms));
        }
        Collections.copy(words, changed);
        return !words.isEmpty();
    }

    /** A semicolon in brackets parts nothing. */
    private static List<String> synonyms(String part) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at <= part.length(); at++) {
            char next = at < part.length() ? part.charAt(at) : ';';
            depth = Math.max(0, depth + ("([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0));
            if (next == ';' && (depth == 0 || at == part.length())) {
                items.add(CellMarkup.tidy(part.substring(start, at).replace("<>", "")));
                start = at + 1;
            }
        }
        return items.stream()
                .filter(item -> !item.isEmpty())
                .limit(MOST_SYNONYMS)
                .toList();
    }
}
