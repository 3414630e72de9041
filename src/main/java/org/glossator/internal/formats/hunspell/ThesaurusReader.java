package org.glossator.internal.formats.hunspell;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Problem;

/**
 * The headwords of a MyThes thesaurus, once for each part of speech that the language's {@code thesaurus.txt} knows a
 * label for. Synonyms are not read.
 */
public final class ThesaurusReader implements Entries {
    private static final Pattern COUNT = Pattern.compile("\\d+\\s*");

    private final Path dat;
    private final Map<String, Pos> labels = new HashMap<>();

    public ThesaurusReader(Path dat, String language) {
        this.dat = dat;
        for (GrammarFile.Line line : GrammarFile.read(language, "thesaurus.txt")) {
            labels.put(line.cell(0), Pos.parse(line.cell(1)));
        }
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Charset charset = declaredCharset();
        try (BufferedReader in = Files.newBufferedReader(dat, charset)) {
            in.readLine();
            read(in, sink);
        } catch (CharacterCodingException e) {
            throw Problem.failure(dat.getFileName() + " is not in " + charset + ", as its first line says", e);
        }
    }

    /** A line {@code WORD|N} is followed by N lines {@code LABEL|SYNONYM|...}. */
    private void read(BufferedReader in, EntrySink sink) throws IOException {
        String word = "";
        Set<Pos> seen = EnumSet.noneOf(Pos.class);
        int number = 1;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            number++;
            int bar = line.indexOf('|');
            if (bar < 0) {
                if (!line.isBlank()) {
                    word = "";
                    sink.skipped("line " + number, "neither a headword nor a meaning");
                }
            } else if (COUNT.matcher(line).region(bar + 1, line.length()).matches()) {
                word = line.substring(0, bar).strip();
                seen.clear();
            } else {
                Pos pos = labels.get(line.substring(0, bar).strip());
                if (pos != null && !word.isEmpty() && seen.add(pos)) {
                    sink.accept(Entry.headword(word, pos, Features.NONE, List.of()));
                }
            }
        }
    }

    private Charset declaredCharset() throws IOException {
        try (BufferedReader in = Files.newBufferedReader(dat, StandardCharsets.ISO_8859_1)) {
            String first = in.readLine();
            // Read as Latin-1, a byte order mark is three letters outside ASCII.
            return Charset.forName(first == null ? "" : first.replaceAll("[^!-~]", ""));
        } catch (IllegalArgumentException e) {
            throw Problem.failure(dat.getFileName() + " is not a MyThes thesaurus: line 1 names no encoding", e);
        }
    }
}
