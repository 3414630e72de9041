package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.FileSet;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.formats.lexemes.LexemeTable;
import org.glossator.internal.formats.lexemes.Tag;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Problem;

/** A treebank as a lexicon: each lemma with the forms and features that occur, and a count of every form. */
public final class ConlluFormat implements FileFormat {
    private static final int COLUMNS = 10;
    private static final int LINES_SAMPLED = 200;
    private static final Pattern TOKEN = Pattern.compile("\\d+([-.]\\d+)?(\\t[^\\t]+){2}\\t([A-Z]+|_)(\\t[^\\t]+){6}");

    @Override
    public String label() {
        return "conllu";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        try {
            List<String> lines = TextLines.head(file, ReadOptions.NONE, LINES_SAMPLED).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(String::strip)
                    .toList();
            return Columns.most(lines, TOKEN.asMatchPredicate());
        } catch (Problem e) {
            // Its encoding may only need naming.
            return Files.isRegularFile(file) && FileSet.hasEnding(file, ".conllu");
        }
    }

    @Override
    public boolean hasGlosses() {
        return false;
    }

    @Override
    public Entries open(Path main, ReadOptions options) {
        return sink -> read(main, options, sink);
    }

    private static void read(Path main, ReadOptions options, EntrySink sink) throws IOException {
        Tokens tokens = new Tokens(sink);
        TextLines.read(main, options, tokens);
        if (tokens.cutAt > 0) {
            throw Problem.failure(main + ", line " + tokens.cutAt + ": the file ends inside a token; it is truncated");
        }
        tokens.table.drainInto(sink);
        for (Map.Entry<String, Integer> form : tokens.counts.entrySet()) {
            sink.accept(Entry.token(form.getKey(), form.getValue()));
        }
    }

    private static final class Tokens implements TextLines.Handler {
        private final LexemeTable table = new LexemeTable();
        private final Map<String, Integer> counts = new LinkedHashMap<>();
        private final Map<String, Tag> tags = new HashMap<>();
        private final Set<Reading> seen = new HashSet<>();
        private final EntrySink sink;
        private int cutAt;

        private record Reading(String lemma, String form, Tag tag) {}

        Tokens(EntrySink sink) {
            this.sink = sink;
        }

        @Override
        public void accept(int number, String line) {
            cutAt = 0;
            if (line.isBlank() || line.startsWith("#")) {
                return;
            }
            String[] cells = line.strip().split("\t", -1);
            if (cells.length != COLUMNS || cells[1].isBlank() || cells[2].isBlank()) {
                cutAt = cells.length < COLUMNS ? number : 0;
                sink.skipped("line " + number, "expected ten columns with tabs between");
                return;
            }
            try {
                if (isWord(cells)) {
                    add(cells[1], cells[2], tag(cells[3], cells[5]));
                }
            } catch (Problem e) {
                sink.skipped("line " + number, e.getMessage());
            }
        }

        /** Not a range, an empty node, a slip, punctuation or a number. */
        private static boolean isWord(String[] cells) {
            return cells[0].chars().allMatch(Character::isDigit)
                    && !cells[5].contains("Typo=Yes")
                    && cells[1].codePoints().anyMatch(Character::isLetter);
        }

        private Tag tag(String pos, String features) {
            return tags.computeIfAbsent(
                    pos + "\t" + features,
                    key -> Tag.of(pos.equals("_") ? null : Pos.parse(pos), Features.parse(features)));
        }

        private void add(String writtenForm, String writtenLemma, Tag tag) {
            String lemma = Letters.withoutStress(writtenLemma);
            String plain = Letters.withoutStress(writtenForm);
            // A capital that the lemma lacks comes from the start of a sentence or from a heading.
            boolean small = !lemma.equals("_") && lemma.equals(Letters.lower(lemma)) && tag.pos() != Pos.PROPN;
            String form = small ? Letters.lower(plain) : plain;
            counts.merge(form, 1, Integer::sum);
            if (!lemma.equals("_") && seen.add(new Reading(lemma, form, tag))) {
                table.add(lemma, form, tag);
            }
        }
    }
}
