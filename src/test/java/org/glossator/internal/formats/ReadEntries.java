package org.glossator.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Sense;

/**
 * All that a reader gave, in forms that are short to assert on.
 *
 * @param skips the places that it passed over
 * @param skipped the same places, each with its cause
 */
public record ReadEntries(FileFormat.Header header, List<Entry> entries, List<String> skips, List<String> skipped)
        implements EntrySink {
    public static ReadEntries of(Entries reader) throws IOException {
        return of(FileFormat.Header.NONE, reader);
    }

    /** Writes the file, which the format must recognise, and reads it. */
    public static ReadEntries from(FileFormat format, Path file, byte[] content) throws IOException {
        Files.write(file, content);
        assertThat(format.recognises(file)).isTrue();
        return of(format.header(file, ReadOptions.NONE), format.open(file, ReadOptions.NONE));
    }

    private static ReadEntries of(FileFormat.Header header, Entries reader) throws IOException {
        ReadEntries read = new ReadEntries(header, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        reader.readInto(read);
        return read;
    }

    @Override
    public void accept(Entry entry) {
        entries.add(entry);
    }

    @Override
    public void skipped(String place, String cause) {
        skips.add(place);
        skipped.add(place + ": " + cause);
    }

    /** Each entry as {@code lemma POS features [senses]}. */
    public List<String> lines() {
        return entries.stream()
                .map(entry -> entry.lemma() + " " + Objects.toString(entry.pos(), "") + " " + entry.features() + " ["
                        + entry.senses().stream().map(Sense::text).collect(Collectors.joining("|")) + "]")
                .map(line -> line.replaceAll(" +", " "))
                .toList();
    }

    public List<String> counts() {
        return entries.stream()
                .map(entry -> entry.lemma() + "=" + Math.round(entry.count()))
                .toList();
    }

    /** The lexemes that have this form, each as {@code POS features: form form}. */
    public List<String> tablesWith(String form) {
        List<String> tables = new ArrayList<>();
        for (Entry entry : entries) {
            List<String> forms = entry.forms().stream().map(cell -> cell.form()).toList();
            if (forms.contains(form)) {
                tables.add((entry.pos() + " " + entry.features()).strip() + ": " + String.join(" ", forms));
            }
        }
        return tables;
    }

    /** Each as {@code lemma POS features}, with the features that are the form's own. */
    public List<String> readingsOf(String form) {
        return entries.stream()
                .flatMap(entry -> entry.forms().stream()
                        .filter(cell -> cell.form().equals(form))
                        .map(cell -> (entry.lemma() + " " + entry.pos() + " " + cell.features()).strip()))
                .toList();
    }
}
