package org.glossator.internal.formats.wiktionary;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.Links;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.formats.lexemes.Tag;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Standing;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** Sorts the rows of each entry into its table, its variants and other words, and hands all these over. */
public final class WordTables implements Closeable {
    private static final int MOST_CELLS_OF_A_FORM = 200;

    /** A row that lacks only these is a shorter way to name another row's cell. */
    private static final Set<String> DETAILS =
            Set.of("Number", "Case", "Person", "Gender", "Definite", "Animacy", "Aspect");

    private static final List<Features> UNMARKED = List.of(Features.parse("Mood=Ind"), Features.parse("Voice=Act"));

    private final RowRules rules;
    private final Links links;
    private final Spool filed = new Spool();

    public WordTables(RowRules rules, EntrySink sink) throws IOException {
        this.rules = rules;
        this.links = new Links(sink);
    }

    /** Keeps a row that stands apart from its lemma, which may come later; a null part of speech fits any. */
    public void file(String lemma, @Nullable Pos pos, Row row) throws IOException {
        String written = Letters.composed(lemma.strip()).replace('\t', ' ');
        filed.add(key(pos, rules.plain(written)), written + "\t" + String.join(" ", row.tags()) + "\t" + row.form());
    }

    private static String key(@Nullable Pos pos, String lemma) {
        return (pos == null ? "" : pos == Pos.PROPN ? Pos.NOUN.name() : pos.name()) + "\t" + lemma;
    }

    /** Those filed for a homograph with another stress wait for it, under that spelling. */
    private List<Row> take(@Nullable Pos pos, Entry entry) throws IOException {
        String stressed = entry.stressed();
        List<Row> rows = new ArrayList<>();
        for (String text : filed.take(key(pos, entry.lemma()))) {
            String written = text.split("\t", 2)[0];
            if (stressed == null || written.equals(entry.lemma()) || written.equals(stressed)) {
                rows.add(row(text));
            } else {
                filed.add(key(pos, written), text);
            }
        }
        if (stressed != null) {
            filed.take(key(pos, stressed)).forEach(text -> rows.add(row(text)));
        }
        return rows;
    }

    private static Row row(String text) {
        String[] parts = text.split("\t", 3);
        return Row.of(parts[2], List.of(parts[1]));
    }

    public Entry headword(String written, GrammarMarks marks, List<Sense> senses) {
        String lemma = rules.plain(written);
        String marked = Letters.composed(written);
        return new Entry(
                lemma,
                Standing.HEADWORD,
                marks.pos(),
                marks.features(),
                List.of(),
                senses,
                marked.equals(lemma) ? null : marked,
                0);
    }

    public void accept(Entry entry, List<Row> own) throws IOException {
        links.accept(completed(entry, own));
    }

    public void acceptVariant(Entry entry, List<Row> own, String target, String label) throws IOException {
        links.variant(completed(entry, own), rules.withoutAids(target), label);
    }

    private Entry completed(Entry entry, List<Row> own) throws IOException {
        List<Form> forms = forms(entry, own, true);
        Set<String> listed =
                forms.stream().map(form -> rules.plain(form.form())).collect(Collectors.toSet());
        List<Row> apart = new ArrayList<>(take(null, entry));
        for (Pos pos : entry.pos() == null ? Pos.values() : new Pos[] {entry.pos()}) {
            apart.addAll(take(pos, entry));
        }
        forms(entry, apart, false).stream()
                .filter(form -> !listed.contains(rules.plain(form.form())))
                .forEach(forms::add);
        List<Form> table = withoutRepeats(forms, entry.pos());
        table.sort(Comparator.comparingLong(
                form -> Tag.of(entry.pos(), form.features()).place()));
        table.sort(Comparator.comparing(form -> form.features().get("Style") != null));
        return FormTables.with(entry, table);
    }

    private List<Form> forms(Entry entry, List<Row> rows, boolean own) throws IOException {
        List<Form> table = new ArrayList<>();
        for (Row row : rows) {
            if (RowRules.isNote(row)) {
                continue;
            }
            boolean isBare = row.features().only(name -> !name.equals("Style")).isEmpty();
            String variant = isBare ? RowRules.variantLabel(row) : null;
            for (Form form : rules.forms(row, entry.lemma())) {
                if (RowRules.isRelatedWord(row, entry.pos()) || isOfOtherGender(form, entry)) {
                    relate(mentioned(form, RowRules.relatedPos(row, entry.pos())), row, entry);
                } else if (variant != null) {
                    links.mention(mentioned(form, entry.pos()), entry, variant, own);
                } else if (!isBare || isDescribed(row) || resembles(form.form(), entry.lemma())) {
                    FormTables.cells(form.features()).forEach(cell -> table.add(new Form(form.form(), cell)));
                }
            }
        }
        return table;
    }

    /** A word of another class, such as an adverb, cannot take the entry's translations. */
    private void relate(Entry word, Row row, Entry entry) throws IOException {
        List<String> kinds = row.tags().stream()
                .filter(tag -> FormTables.features(List.of(tag)).isEmpty())
                .toList();
        String label = String.join(" ", kinds.isEmpty() ? row.tags() : kinds) + " of";
        if (RowRules.isOfSameClass(row) && !entry.senses().isEmpty()) {
            links.kin(word, entry, label);
        } else {
            links.mention(word.withArticle(Entities.escape(label + " " + entry.lemma())));
        }
    }

    private static Entry mentioned(Form form, @Nullable Pos pos) {
        return Entry.headword(form.form(), pos, FormTables.lexical(pos, form.features()), List.of());
    }

    /** As gatas beside gato; a plural of another gender that has a case stands in the noun's own table. */
    private static boolean isOfOtherGender(Form form, Entry entry) {
        return entry.pos() == Pos.NOUN
                && form.features().get("Case") == null
                && "Masc".equals(entry.features().get("Gender"))
                && "Fem".equals(form.features().get("Gender"));
    }

    /** Tags that name no feature are most often scraps of a head line, unless the word looks like a form. */
    private static boolean resembles(String written, String lemma) {
        String form = Letters.withoutStress(written);
        boolean mutated = Math.abs(form.length() - lemma.length()) <= 1
                && Letters.sharedStart(Letters.reversed(form), Letters.reversed(lemma))
                        >= Math.max(2, lemma.length() - 2);
        return mutated || Letters.sharedStart(form, lemma) >= Math.min(3, (lemma.length() + 1) / 2);
    }

    /** With no tag at all, or with a whole phrase in a language that the rules lack, the row is taken at its word. */
    private static boolean isDescribed(Row row) {
        return row.tags().isEmpty()
                || (row.tags().size() > 2 && row.tags().stream().noneMatch(tag -> tag.startsWith("error-")));
    }

    /** A head line names some cells of the table again in fewer words, and an old-spelling table repeats many. */
    private static List<Form> withoutRepeats(List<Form> forms, @Nullable Pos pos) {
        Map<String, Set<Features>> cells = new HashMap<>();
        for (Form form : forms) {
            Set<Features> same = cells.computeIfAbsent(Letters.withoutStress(form.form()), key -> new HashSet<>());
            if (same.size() < MOST_CELLS_OF_A_FORM) {
                same.add(form.features());
            }
        }
        List<Form> kept = new ArrayList<>();
        for (Form form : forms) {
            Features own = form.features();
            if (cells.getOrDefault(Letters.withoutStress(form.form()), Set.of()).stream()
                    .noneMatch(other -> repeats(own, other))) {
                boolean lacksNumber = pos == Pos.NOUN && own.equals(Features.parse("Case=Gen"));
                kept.add(lacksNumber ? new Form(form.form(), Features.parse("Case=Gen|Number=Sing")) : form);
            }
        }
        return kept;
    }

    private static boolean repeats(Features row, Features other) {
        if (row.get("Style") != null && other.get("Style") == null) {
            return true;
        }
        if (!other.includes(row) || other.equals(row)) {
            return false;
        }
        boolean hasKind = row.get("Mood") != null || row.get("VerbForm") != null;
        Features more = other.only(name -> row.get(name) == null
                && !DETAILS.contains(name)
                && !(hasKind && (name.equals("Tense") || name.equals("Voice")))
                && UNMARKED.stream().noneMatch(plain -> plain.get(name) != null && other.includes(plain)));
        return more.isEmpty() || (row.isEmpty() && other.get("Style") == null);
    }

    /** Must follow the last entry. Lemmas that the file knows only through their forms come now. */
    public void finish() throws IOException {
        for (String key : filed.left()) {
            String[] halves = key.split("\t", 2);
            GrammarMarks marks = new GrammarMarks(halves[0].isEmpty() ? null : Pos.valueOf(halves[0]), Features.NONE);
            List<Row> rows = filed.take(key).stream().map(WordTables::row).toList();
            accept(headword(halves[1], marks, List.of()), rows);
        }
        links.finish();
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(links, filed);
    }
}
