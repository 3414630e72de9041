package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.tables.Columns.Role;
import org.glossator.internal.formats.tables.Rows.Row;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;

/** Reads {@code headword|form|form TAB article}, where the article is HTML, or text with {@code \n} between lines. */
record TabFileReader(Path file, ReadOptions options) implements Entries {
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([nt|\\\\])");
    private static final Pattern TAG = Pattern.compile("</[a-zA-Z]\\w*>|<(?i:br|hr|p|li) ?/?>");
    private static final Pattern LABEL = Pattern.compile("<i>([^<]{1,30})</i><br>(?=<ol>)");

    static boolean fits(Row row) {
        // A card has markup too, but then sounds, tags or further fields.
        boolean isCard = row.cells().size() > 2 || row.cell(0).contains("[sound:");
        return (row.cell(0).indexOf('|') > 0 && !Cleaner.isSeparated(row.cell(0)))
                || row.cell(1).contains("\\n")
                || (!isCard && TAG.matcher(row.cell(1)).find());
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Table table = Table.of(file, options);
        int headwords = Math.max(table.columns().first(Role.HEADWORD), 0);
        int articles =
                table.columns().first(Role.GLOSS) < 0 ? 1 : table.columns().first(Role.GLOSS);
        Cleaner cleaner = new Cleaner(
                options.language(),
                table.sample().stream().map(row -> row.cell(headwords)).toList());
        table.read(row -> {
            // Lines such as ##name describe the dictionary.
            if (row.cell(0).startsWith("##")) {
                return;
            }
            List<Headword> words = Arrays.stream(BAR.split(row.cell(headwords)))
                    .map(word -> cleaner.headword(unescaped(word).strip()))
                    .filter(word -> !word.word().isEmpty())
                    .toList();
            if (words.isEmpty() || row.cell(articles).isEmpty()) {
                sink.skipped("line " + row.line(), "expected a headword, a tab and a definition");
            } else {
                List<String> rest = row.cells().subList(articles, row.cells().size());
                sink.accept(entry(
                        words,
                        CellMarkup.withoutSounds(unescaped(String.join("\n", rest)))
                                .strip()));
            }
        });
    }

    private static Entry entry(List<Headword> cleaned, String article) {
        Headword first = cleaned.get(0);
        List<String> words = cleaned.stream().map(Headword::word).toList();
        String lemma = Letters.withoutStress(words.get(0));
        List<String> stressed = words.stream()
                .map(Letters::composed)
                .filter(word ->
                        !word.equals(lemma) && Letters.withoutStress(word).equals(lemma))
                .distinct()
                .toList();
        String written = stressed.size() == 1 ? stressed.get(0) : words.get(0);
        boolean isHtml = TAG.matcher(article).find();
        HtmlSenses found = isHtml
                ? HtmlSenses.ofHtml(lemma, withoutUnknownLabels(article), first.marks())
                : HtmlSenses.ofLines(lemma, article.lines().toList(), first.marks());
        List<Sense> senses = found.senses().stream()
                .map(sense -> first.sense(
                        new Labelled(sense.text(), GrammarMarks.NONE, List.of()), List.of(), sense.weight()))
                .toList();
        Entry entry = new Headword(written, found.marks(), first.forms(), null, List.of())
                .entry(senses)
                .withArticle(isHtml ? article : HtmlSenses.asHtml(article));
        // A romanisation is listed among the forms, but is none.
        List<Form> forms = Stream.concat(Stream.of(lemma), words.stream().map(Letters::withoutStress))
                .filter(form -> isCyrillic(form) || !isCyrillic(lemma))
                .distinct()
                .map(form -> new Form(form, Features.NONE))
                .toList();
        return forms.size() > 1 ? entry.withForms(forms) : entry;
    }

    /** What stands in italics over a list of senses is a label, even one that no mark knows, such as "proverb". */
    private static String withoutUnknownLabels(String html) {
        return LABEL.matcher(html)
                .replaceAll(label ->
                        GrammarMarks.parse(label.group(1)) == null ? "" : Matcher.quoteReplacement(label.group()));
    }

    private static boolean isCyrillic(String word) {
        return word.chars().anyMatch(letter -> Letters.isCyrillic((char) letter));
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "t" -> " ";
            default -> Matcher.quoteReplacement(escape.group(1));
        });
    }
}
