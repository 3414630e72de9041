package org.glossator.internal.formats.stardict;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.formats.FileBytes;
import org.glossator.internal.formats.FileSet;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.formats.Stress;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Problem;

/** One reading of a dictionary, in the order of its index. */
final class StarDictReader {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_WORD = 4096;
    private static final int LONGEST_ARTICLE = 4 << 20;
    private static final long LARGEST_UNPACKED = 4L << 30;
    private static final Pattern LATIN = Pattern.compile("\\p{IsLatin}");

    private final FileSet files;
    private final Info info;
    private final Fields fields;
    private long bytesRead;

    StarDictReader(FileSet files, ReadOptions options) throws IOException {
        this.files = files;
        this.info = Info.read(files.require(StarDictFormat.INFO));
        this.fields = new Fields(info.get("sametypesequence"), Objects.requireNonNullElse(options.encoding(), UTF_8));
    }

    @FunctionalInterface
    private interface Row {
        void read(long number, byte[] word, DataInputStream rest) throws IOException;
    }

    void readInto(EntrySink sink) throws IOException {
        Path text = files.require(StarDictFormat.ARTICLES);
        boolean wide = info.number("idxoffsetbits") == Long.SIZE;
        try (Spool forms = new Spool();
                Spool sharing = new Spool();
                FileChannel articles = seekable(text)) {
            readSynonyms(forms, sink);
            long size = articles.size();
            Path index = files.require(StarDictFormat.INDEX);
            rows(index, "wordcount", (number, word, rest) -> {
                try {
                    sharing.add(
                            span(rest, wide).key(),
                            number + "\t"
                                    + Fields.decoded(ByteBuffer.wrap(word), UTF_8)
                                            .strip());
                } catch (CharacterCodingException e) {
                    sink.skipped("entry " + (number + 1), "the text is not UTF-8");
                    forms.take(Long.toString(number));
                }
            });
            rows(index, "wordcount", (number, word, rest) -> {
                Span span = span(rest, wide);
                long offset = span.offset();
                long length = span.length();
                String place = "entry " + (number + 1);
                List<Key> keys = new ArrayList<>();
                for (String row : sharing.take(span.key())) {
                    String[] halves = row.split("\t", 2);
                    keys.add(new Key(Stress.accented(halves[1]), forms.take(halves[0])));
                }
                if (keys.isEmpty()) {
                    return;
                }
                if (length > LONGEST_ARTICLE) {
                    sink.skipped(place, "the article is over 4 MB");
                } else if (offset < 0 || offset > size + LARGEST_UNPACKED / 2) {
                    sink.skipped(place, "the article lies far outside " + text.getFileName());
                } else if (offset + length > size) {
                    throw Problem.failure(text.getFileName() + " is truncated: it ends before " + place + " does");
                } else {
                    ByteBuffer data = Spool.read(articles, offset, (int) length);
                    for (Key key : merged(keys, data)) {
                        if (bytesRead > FileBytes.mostUnpacked(size)) {
                            throw Problem.failure(
                                    text.getFileName() + " is damaged: its index points to the same text too often");
                        }
                        bytesRead += length;
                        accept(key.word(), data.duplicate(), key.forms(), place, sink);
                    }
                }
            });
            for (String number : forms.left()) {
                sink.skipped("synonym " + forms.take(number).get(0), "it points to no entry");
            }
        }
    }

    private record Span(long offset, long length) {
        String key() {
            return offset + "+" + length;
        }
    }

    /** A word of the index, with its synonyms. */
    private record Key(String word, List<String> forms) {}

    private static Span span(DataInputStream row, boolean wide) throws IOException {
        return new Span(
                wide ? row.readLong() : Integer.toUnsignedLong(row.readInt()), Integer.toUnsignedLong(row.readInt()));
    }

    /** Of words that share an article, the one at its head is the lemma and the rest are its forms. */
    private List<Key> merged(List<Key> keys, ByteBuffer data) {
        if (keys.size() == 1) {
            return keys;
        }
        String head;
        try {
            head = Letters.withoutStress(fields.firstLine(data.duplicate())) + " ";
        } catch (CharacterCodingException | BufferUnderflowException reportedLater) {
            return keys;
        }
        Optional<Key> lemma = keys.stream()
                .filter(key -> {
                    String word = Letters.withoutStress(key.word());
                    return !word.isEmpty()
                            && head.startsWith(word)
                            && word.length() < head.length()
                            && " ,:;".indexOf(head.charAt(word.length())) >= 0;
                })
                .max(Comparator.comparingInt(key -> key.word().length()));
        if (lemma.isEmpty()) {
            return keys;
        }
        List<String> all = keys.stream()
                .flatMap(key -> Stream.concat(Stream.of(key.word()), key.forms().stream()))
                .toList();
        return List.of(new Key(lemma.get().word(), all));
    }

    private void accept(String headword, ByteBuffer data, List<String> forms, String place, EntrySink sink)
            throws IOException {
        List<Entry> entries;
        try {
            if (headword.isEmpty()) {
                sink.skipped(place, "the headword is empty");
                return;
            }
            entries = info.isOwnExport()
                    ? ExportedArticle.entries(headword, Fields.decoded(data, UTF_8))
                    : List.of(fields.entry(headword, data));
        } catch (CharacterCodingException e) {
            sink.skipped(place, "the text is not UTF-8");
            return;
        } catch (BufferUnderflowException e) {
            sink.skipped(place, "a field runs past the end of the article");
            return;
        }
        // The file does not say which of an article's homonyms a form is of.
        Entry first = entries.get(0);
        List<Form> table = forms.stream()
                .filter(form -> info.isOwnExport() || !isRomanisation(form, first.lemma()))
                .map(form -> new Form(Stress.accented(form), Features.NONE))
                .toList();
        sink.accept(FormTables.with(first, table));
        for (Entry homonym : entries.subList(1, entries.size())) {
            sink.accept(homonym);
        }
    }

    /** Converters list these among the synonyms, to help searching. */
    private static boolean isRomanisation(String form, String lemma) {
        return LATIN.matcher(form).find() && !LATIN.matcher(lemma).find();
    }

    private void readSynonyms(Spool forms, EntrySink sink) throws IOException {
        Optional<Path> file = StarDictFormat.synonyms(files, info);
        if (file.isPresent()) {
            rows(file.get(), "synwordcount", (number, word, rest) -> {
                String entry = Integer.toUnsignedString(rest.readInt());
                try {
                    forms.add(entry, Fields.decoded(ByteBuffer.wrap(word), UTF_8));
                } catch (CharacterCodingException e) {
                    sink.skipped("synonym " + (number + 1), "the text is not UTF-8");
                }
            });
        }
    }

    /** The index and the synonyms are both rows of a word, a zero byte and numbers. */
    private void rows(Path file, String countKey, Row row) throws IOException {
        long count = 0;
        byte[] word = new byte[LONGEST_WORD];
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(FileBytes.open(file), BUFFER))) {
            for (int next = in.read(); next >= 0; next = in.read()) {
                int length = 0;
                for (; next != 0; next = in.readUnsignedByte()) {
                    if (length == LONGEST_WORD) {
                        throw Problem.failure(file.getFileName() + " is damaged: word " + (count + 1) + " has no end");
                    }
                    word[length++] = (byte) next;
                }
                row.read(count++, Arrays.copyOf(word, length), in);
            }
        } catch (EOFException e) {
            throw Problem.failure(file.getFileName() + " is truncated", e);
        }
        if (count < info.number(countKey)) {
            throw Problem.failure(
                    file.getFileName() + " is truncated: it has " + count + " of " + info.number(countKey) + " words");
        }
    }

    /** Articles lie in any order. Unpacking them all serves plain gzip as well as dictzip, and checks the checksum. */
    private static FileChannel seekable(Path file) throws IOException {
        if (!FileBytes.isPacked(file)) {
            return FileChannel.open(file);
        }
        FileChannel plain = Spool.scratchFile();
        try (InputStream in = FileBytes.open(file)) {
            OutputStream out = Channels.newOutputStream(plain);
            for (byte[] block = in.readNBytes(BUFFER); block.length > 0; block = in.readNBytes(BUFFER)) {
                out.write(block);
                if (plain.position() > LARGEST_UNPACKED) {
                    throw Problem.failure(file.getFileName() + " unpacks to more than 4 GB");
                }
            }
            return plain;
        } catch (IOException | Problem e) {
            plain.close();
            throw e;
        }
    }
}
