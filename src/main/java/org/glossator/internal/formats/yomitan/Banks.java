package org.glossator.internal.formats.yomitan;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** The JSON files of a dictionary, in a zip or beside its {@code index.json}. */
final class Banks implements Closeable {
    private static final String INDEX = "index.json";
    private static final Pattern TERM_BANK = Pattern.compile("term_bank_\\d{1,9}\\.json");
    private static final Pattern META_BANK = Pattern.compile("term_meta_bank_\\d{1,9}\\.json");
    private static final long LARGEST_BANK = 1L << 30;
    private static final long LARGEST_TERM = 4 << 20;
    private static final int FIRST_ENTRY = 1000;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path main;
    private final @Nullable ZipFile zip;

    @FunctionalInterface
    interface Handler {
        void accept(String place, JsonNode term) throws IOException;
    }

    Banks(Path main) throws IOException {
        this.main = main;
        try {
            this.zip = main.endsWith(INDEX) ? null : new ZipFile(main.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw Problem.failure(main.getFileName() + " is truncated, or is not a zip file", e);
        }
    }

    static boolean areIn(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (Banks banks = new Banks(file)) {
            return banks.names().contains(INDEX) && banks.hasTerms();
        } catch (Problem notZip) {
            return false;
        }
    }

    private List<String> names() throws IOException {
        if (zip != null) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
        try (Stream<Path> files = Files.list(main.toAbsolutePath().resolveSibling(""))) {
            return files.map(file -> String.valueOf(file.getFileName())).toList();
        }
    }

    /** A dictionary of transcriptions has nothing but meta entries, which say their kind at once. */
    private boolean hasTerms() throws IOException {
        List<String> metaBanks = banks(META_BANK);
        if (!banks(TERM_BANK).isEmpty() || metaBanks.isEmpty()) {
            return !banks(TERM_BANK).isEmpty();
        }
        try (Metered in = open(metaBanks.get(0))) {
            return new String(in.readNBytes(FIRST_ENTRY), StandardCharsets.UTF_8).contains("\"ipa\"");
        } catch (ZipException | EOFException e) {
            throw unreadable(metaBanks.get(0), e);
        }
    }

    private List<String> banks(Pattern kind) throws IOException {
        return names().stream()
                .filter(kind.asMatchPredicate())
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    List<Path> looseFiles() throws IOException {
        return zip != null
                ? List.of()
                : Stream.concat(banks(TERM_BANK).stream(), banks(META_BANK).stream())
                        .map(main::resolveSibling)
                        .toList();
    }

    JsonNode index() throws IOException {
        if (!names().contains(INDEX) || !hasTerms()) {
            throw Problem.failure(main.getFileName()
                    + " is not a Yomitan dictionary of terms: it needs index.json and term_bank_1.json");
        }
        try (Metered in = open(INDEX)) {
            return JSON.readTree(in);
        } catch (JsonProcessingException | ZipException | EOFException e) {
            throw unreadable(INDEX, e);
        }
    }

    void terms(Handler handler) throws IOException {
        read(TERM_BANK, handler);
    }

    void metaTerms(Handler handler) throws IOException {
        read(META_BANK, handler);
    }

    private void read(Pattern kind, Handler handler) throws IOException {
        for (String name : banks(kind)) {
            try (Metered in = open(name);
                    JsonParser parser = JSON.createParser(in)) {
                if (parser.nextToken() != JsonToken.START_ARRAY) {
                    throw Problem.failure(name + " is not a list of terms");
                }
                for (int number = 1; parser.nextToken() != JsonToken.END_ARRAY; number++) {
                    in.termStart = in.total;
                    handler.accept(name + ", term " + number, JSON.readTree(parser));
                }
            } catch (JsonProcessingException | ZipException | EOFException e) {
                throw unreadable(name, e);
            }
        }
    }

    private static Problem unreadable(String name, IOException cause) {
        String reason = cause instanceof JsonProcessingException json ? json.getOriginalMessage() : cause.getMessage();
        boolean cut = cause instanceof JsonEOFException || cause instanceof EOFException;
        return Problem.failure(name + (cut ? " is truncated" : " is damaged: " + reason), cause);
    }

    private Metered open(String name) throws IOException {
        return new Metered(
                name,
                zip == null ? Files.newInputStream(main.resolveSibling(name)) : zip.getInputStream(zip.getEntry(name)));
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
    }

    /** Counts what is really unpacked, since a zip's own sizes may lie. The parser reads only by blocks. */
    private static final class Metered extends BufferedInputStream {
        private final String name;
        private long total;
        private long termStart;

        Metered(String name, InputStream in) {
            super(in);
            this.name = name;
        }

        @Override
        public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
            int read = super.read(bytes, offset, length);
            total += Math.max(0, read);
            if (total > LARGEST_BANK || total - termStart > LARGEST_TERM) {
                throw Problem.failure(name + " is over the limit of 1 GB for a bank, or 4 MB for a term");
            }
            return read;
        }
    }
}
