package org.glossator.internal.sources.imports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.Glossaries;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.store.LanguageCode;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** A dictionary that has been found and read through, and is not yet in any home. */
public final class CheckedImport implements AutoCloseable {
    private static final int SKIPS_SHOWN = 20;
    private static final int LONGEST_CREDIT = 300;
    static final String DEFAULT_GLOSSES = "en";

    private final ImportRequest request;
    private final Finder finder;
    private final Finder.Found found;
    private final FileFormat.Header header;
    private final String from;
    private final String to;
    private final List<Skip> skips = new ArrayList<>();
    private final Preview preview;
    private long skipped;

    private CheckedImport(ImportRequest request, Finder finder, Consumer<String> progress) throws IOException {
        this.request = request;
        this.finder = finder;
        Finder.Found whole = finder.find();
        FileFormat format = whole.format();
        if (request.reverse() && !format.hasGlosses()) {
            throw Problem.badCall(
                    "--reverse needs a dictionary, and " + request.name() + " is read as " + format.label());
        }
        header = format.header(whole.main(), request.options(request.language()));
        Optional<String> stated = wellFormed(header.from());
        from = Optional.ofNullable(request.language()).or(() -> stated).orElseThrow(() -> Problem.badCall(
                        request.name() + " does not state the language of its headwords; give it with --lang")
                .askingFor("lang"));
        to = Optional.ofNullable(request.to()).or(() -> wellFormed(header.to())).orElse(DEFAULT_GLOSSES);
        stated.filter(code -> !code.equals(from))
                .ifPresent(code -> progress.accept(
                        request.name() + " states that its headwords are " + code + "; they are taken as " + from));
        found = finder.wantedPart(whole, request.options(from), progress);
        preview = new Preview(request.reverse() ? to : from, format.hasGlosses());
    }

    public static CheckedImport of(ImportRequest request, Consumer<String> progress) {
        return of(request, Unpacker.Limits.STANDARD, progress);
    }

    static CheckedImport of(ImportRequest request, Unpacker.Limits limits, Consumer<String> progress) {
        Finder finder = new Finder(request, limits, progress);
        boolean passed = false;
        try {
            CheckedImport checked = new CheckedImport(request, finder, progress);
            checked.readThrough(progress);
            passed = true;
            return checked;
        } catch (IOException e) {
            throw Problem.failure(finder.inUsersTerms("cannot import " + request.file() + ": " + Causes.of(e)), e);
        } catch (Problem e) {
            String message = finder.inUsersTerms(e.getMessage());
            Problem reworded =
                    e.type() == Problem.Type.BAD_CALL ? Problem.badCall(message) : Problem.failure(message, e);
            throw reworded.askingFor(e.option());
        } finally {
            if (!passed) {
                finder.close();
            }
        }
    }

    private void readThrough(Consumer<String> progress) throws IOException {
        Entries read = found.format().open(found.main(), request.options(from));
        (request.reverse() ? Glossaries.turnedRound(read, word -> 0) : read).readInto(new EntrySink() {
            @Override
            public void accept(Entry entry) {
                preview.add(entry);
            }

            @Override
            public void skipped(String place, String cause) {
                if (++skipped <= SKIPS_SHOWN) {
                    skips.add(new Skip(place, cause));
                    progress.accept(request.name() + ": skipped " + place + ": " + cause);
                }
            }
        });
        if (skipped > SKIPS_SHOWN) {
            progress.accept(request.name() + ": " + (skipped - SKIPS_SHOWN) + " more skipped");
        }
        if (preview.entries() == 0) {
            throw Problem.failure(found.main() + " holds no entry when read as "
                    + found.format().label() + "; nothing was imported");
        }
        preview.warnings().forEach(warning -> progress.accept(request.name() + ": warning: " + warning));
    }

    /** The language that it is filed under. */
    public String language() {
        return request.reverse() ? to : from;
    }

    public String name() {
        return request.name();
    }

    public Finder.Found found() {
        return found;
    }

    public Manifest.Import listed(String id, String copy) {
        String glosses = request.reverse() ? from : to;
        return new Manifest.Import(
                id,
                name(),
                copy,
                found.format().label(),
                found.format().hasGlosses() ? glosses : null,
                request.reverse(),
                request.encoding(),
                request.separator(),
                oneLine(header.title()),
                oneLine(header.licence()),
                preview.entries());
    }

    public ImportOutcome outcome(String id) {
        return new ImportOutcome(
                language(),
                id,
                found.format().label(),
                preview.entries(),
                skipped,
                List.copyOf(skips),
                preview.samples(),
                preview.warnings());
    }

    private static Optional<String> wellFormed(@Nullable String code) {
        return Optional.ofNullable(code).filter(LanguageCode::isWellFormed).map(LanguageCode::canonical);
    }

    private static @Nullable String oneLine(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return line.codePointCount(0, line.length()) <= LONGEST_CREDIT
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_CREDIT)) + "…";
    }

    @Override
    public void close() {
        finder.close();
    }
}
