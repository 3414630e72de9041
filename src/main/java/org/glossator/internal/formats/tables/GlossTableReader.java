package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.formats.CellGuard;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.formats.tables.Columns.Role;
import org.glossator.internal.formats.tables.Rows.Row;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.jspecify.annotations.Nullable;

/** Reads a table of headwords and glosses. A headword's earlier rows weigh more. */
public final class GlossTableReader implements Entries {
    private static final Set<Role> UNSHOWN =
            EnumSet.of(Role.ROW, Role.COUNT, Role.PARENT, Role.TAGS, Role.LANGUAGE, Role.LINK, Role.IGNORED);

    private static final Pattern NUMBERED = Pattern.compile("1[.)] .+ 2[.)] ");
    private static final Pattern NUMBER = Pattern.compile("(?:^|[,;]? )\\d{1,2}[.)] ");

    private final Path file;
    private final ReadOptions options;

    public GlossTableReader(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Table table = Table.of(file, options);
        try (Spool children = new Spool();
                Singulars singulars = new Singulars()) {
            Reading reading = new Reading(table, options.language(), children, singulars);
            if (table.columns().first(Role.PARENT) >= 0) {
                table.read(reading::fileUnderParents);
            }
            table.read(row -> reading.read(row, sink));
            for (String parent : children.left()) {
                sink.accept(reading.withChildren(Entry.headword(parent, null, Features.NONE, List.of())));
            }
        }
    }

    private static final class Reading {
        private final Columns columns;
        private final int headwordColumn;
        private final int glossColumn;
        private final @Nullable String language;
        private final Spool children;
        private final Singulars singulars;
        private final Cleaner cleaner;
        private final boolean ownExport;
        private final boolean glossALine;
        private final Places places = new Places();

        Reading(Table table, @Nullable String language, Spool children, Singulars singulars) {
            this.singulars = singulars;
            this.columns = table.columns();
            this.language = language;
            this.children = children;
            // A dictionary of numerals has numbers on one side.
            this.headwordColumn = columns.first(Role.GLOSS) < 0 && columns.first(Role.COUNT) == 0
                    ? 0
                    : Math.max(columns.first(Role.HEADWORD), 0);
            this.glossColumn = columns.first(Role.GLOSS) < 0 ? headwordColumn + 1 : columns.first(Role.GLOSS);
            this.cleaner = new Cleaner(
                    language,
                    table.sample().stream().map(row -> row.cell(headwordColumn)).toList());
            this.ownExport = table.isOwnExport();
            this.glossALine = table.isFromAnki() || columns.first(Role.PARENT) >= 0;
        }

        /** Lute exports all its languages together, under names that its user chose. */
        private boolean isOfOtherLanguage(Row row) {
            String stated = ColumnNames.language(row.cell(columns.first(Role.LANGUAGE)));
            return stated != null && language != null && !stated.equals(language.split("-", 2)[0]);
        }

        private List<String> parents(Row row) {
            return Stream.of(row.cell(columns.first(Role.PARENT)).split(",", -1))
                    .map(parent -> cleaner.headword(parent.strip()).word())
                    .filter(parent -> !parent.isEmpty())
                    .toList();
        }

        /** A term with a meaning of its own may be a compound of its parents, unless it is linked to one. */
        private boolean isForm(Row row) {
            return !parents(row).isEmpty()
                    && (row.cell(glossColumn).isEmpty()
                            || row.cell(columns.first(Role.LINK)).equalsIgnoreCase("y"));
        }

        void fileUnderParents(Row row) throws IOException {
            if (row.whole() && isForm(row) && !isOfOtherLanguage(row)) {
                String form = headwords(row).get(0).word();
                for (String parent : parents(row)) {
                    children.add(Letters.withoutStress(parent), form);
                }
            }
        }

        Entry withChildren(Entry entry) throws IOException {
            List<Form> forms = new ArrayList<>(entry.forms());
            children.take(entry.lemma()).forEach(form -> forms.add(new Form(form, Features.NONE)));
            return forms.size() == entry.forms().size() ? entry : FormTables.with(entry, forms);
        }

        void read(Row row, EntrySink sink) throws IOException {
            String place = "line " + row.line();
            List<Headword> headwords = headwords(row);
            if (!row.whole()) {
                sink.skipped(place, "a quote is never closed");
            } else if (isOfOtherLanguage(row)) {
                sink.skipped(place, "its language is " + row.cell(columns.first(Role.LANGUAGE)));
            } else if (CellMarkup.lines(row.cell(glossColumn)).isEmpty()) {
                if (!isForm(row)) {
                    sink.skipped(place, "expected a headword and a gloss");
                }
            } else if (headwords.stream().anyMatch(headword -> headword.word().isEmpty())) {
                sink.skipped(place, "the headword is empty");
            } else if (hasStrayCell(row)) {
                sink.skipped(place, "it has more cells than the table has columns; quote a cell with a separator");
            } else {
                for (Headword headword : headwords) {
                    sink.accept(singulars.joined(withChildren(entry(row, headword))));
                }
            }
        }

        private boolean hasStrayCell(Row row) {
            for (int column = Math.max(columns.width(), 2); column < row.cells().size(); column++) {
                String cell = row.cell(column);
                if (!cell.isEmpty()
                        && GrammarMarks.parse(cell) == null
                        && Labelled.alone(cell).isEmpty()) {
                    return true;
                }
            }
            return false;
        }

        private boolean isVerbatim(String cell) {
            return ownExport || CellGuard.isGuarded(cell);
        }

        private List<Headword> headwords(Row row) {
            String cell = row.cell(headwordColumn);
            boolean isVerb =
                    GrammarMarks.among(row.cell(columns.first(Role.MARKS))).pos() == Pos.VERB;
            return isVerbatim(cell)
                    ? List.of(Headword.verbatim(CellGuard.unguarded(cell)))
                    : cleaner.headwords(cell, isVerb);
        }

        private List<Labelled> glosses(Row row, int column) {
            String cell = row.cell(column);
            if (isVerbatim(cell)) {
                return List.of(new Labelled(CellGuard.unguarded(cell), GrammarMarks.NONE, List.of()));
            }
            return (glossALine ? row.written().get(column).lines().map(CellMarkup::tidy) : Stream.of(cell))
                    .flatMap(line -> CellMarkup.lines(line).stream())
                    .flatMap(Reading::numbered)
                    .map(Labelled::gloss)
                    .toList();
        }

        /** The items of "1. house 2. home"; "1. Mai" is one text. */
        private static Stream<String> numbered(String line) {
            return NUMBERED.matcher(line).lookingAt()
                    ? NUMBER.splitAsStream(line).filter(item -> !item.isEmpty())
                    : Stream.of(line);
        }

        private Entry entry(Row row, Headword cleaned) {
            Headword headword = cleaned;
            String cell = row.cell(glossColumn);
            boolean isArticle = !isVerbatim(cell) && CellMarkup.isArticle(cell);
            List<Labelled> glosses = new ArrayList<>(isArticle ? List.of() : glosses(row, glossColumn));
            List<String> labels = new ArrayList<>();
            List<String> notes = new ArrayList<>();
            headword =
                    glosses.isEmpty() ? headword : headword.with(glosses.get(0).marks());
            for (int column = 0; column < row.cells().size(); column++) {
                String other = CellMarkup.withoutSounds(CellGuard.unguarded(row.cell(column)))
                        .strip();
                if (column == headwordColumn || column == glossColumn || other.isEmpty()) {
                    continue;
                }
                Role role = column < columns.width() ? columns.roles().get(column) : Role.MARKS;
                GrammarMarks more = role == Role.TAGS
                        ? GrammarMarks.parse(Columns.marksAmong(other))
                        : role == Role.MARKS || role == Role.UNKNOWN
                                ? cleaner.nouns().marks(other)
                                : null;
                String plural = role == Role.PLURAL ? cleaner.nouns().plural(headword.word(), other) : null;
                if (more != null) {
                    headword = headword.with(more);
                } else if (plural != null) {
                    headword = headword.withPlural(plural);
                } else if (role == Role.GLOSS && sameName(column, glossColumn)) {
                    glosses.addAll(glosses(row, column));
                } else if (!Labelled.alone(other).isEmpty()) {
                    labels.addAll(Labelled.alone(other));
                } else if (!UNSHOWN.contains(role)) {
                    notes.addAll(CellMarkup.lines(other));
                }
            }
            String below = HtmlSenses.asHtml(String.join("\n", notes));
            if (isArticle) {
                HtmlSenses found = HtmlSenses.ofHtml(headword.word(), cell, headword.marks());
                return headword.with(found.marks()).entry(found.senses()).withArticle(cell + below);
            }
            List<Sense> senses = new ArrayList<>();
            for (Labelled gloss : glosses) {
                senses.add(headword.sense(gloss, labels, places.weightOfNext(headword.word())));
            }
            Entry entry = headword.entry(senses);
            return notes.isEmpty() || senses.isEmpty()
                    ? entry
                    : entry.withArticle(HtmlSenses.asHtml(senses.get(0).text()) + "<br>" + below);
        }

        /** Columns of different names may be in different languages. */
        private boolean sameName(int one, int other) {
            Row header = columns.header();
            return header != null && ColumnNames.plain(header.cell(one)).equals(ColumnNames.plain(header.cell(other)));
        }
    }
}
