package org.glossator.internal.features.report;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.features.corpora.CorpusService;
import org.glossator.internal.lookup.LookupService;
import org.glossator.internal.lookup.Pipeline;
import org.glossator.internal.lookup.WordBreaks;
import org.glossator.internal.tagging.text.TextFormat;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Reports on unknown words. Each call explains at most {@code limit} of them, the commonest. */
public final class ReportService {
    public static final int DEFAULT_LIMIT = 5000;

    private static final int SAMPLE = 20_000;

    /** The second column of CoNLL-U. Its tags and features would pass for English. */
    private static final Pattern FORM = Pattern.compile("(?m)^[0-9]+\t([^\t\n]*)");

    private final LookupService lookups;
    private final CorpusService corpora;

    public ReportService(LookupService lookups, CorpusService corpora) {
        this.lookups = lookups;
        this.corpora = corpora;
    }

    /** Streams the text; {@code name} stands for it in errors. */
    public Report of(String language, TextFormat format, Reader text, String name, int limit) {
        String code = lookups.using(language, Pipeline::language);
        return report(code, limit, tally -> {
            try {
                format.read(code, text, name, passage -> tally.add(passage.forms()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Reports on the body of a request, text or CoNLL-U, in which a fault is the caller's. A null language is detected. */
    public Report ofText(@Nullable String language, String body, int limit) {
        lookups.languages().require(language);
        String text = body.startsWith("\ufeff") ? body.substring(1) : body;
        try {
            TextFormat format = TextFormat.detect(text);
            return of(
                    language != null ? language : detect(format, text),
                    format,
                    new StringReader(text),
                    "the text",
                    limit);
        } catch (Problem problem) {
            throw problem.type() == Problem.Type.FAILURE ? Problem.badCall(problem.getMessage()) : problem;
        }
    }

    private String detect(TextFormat format, String text) {
        String sample = text.substring(0, Math.min(SAMPLE, text.length()));
        if (format != TextFormat.TEXT) {
            sample = FORM.matcher(sample).results().map(row -> row.group(1)).collect(Collectors.joining(" "));
        }
        return lookups.detector().detect(WordBreaks.words(sample));
    }

    public Report ofCorpus(String language, String name, int limit) {
        return report(language, limit, tally -> corpora.sentences(language, name, tally::add));
    }

    private Report report(String language, int limit, Consumer<Tally> count) {
        if (limit < 1) {
            throw Problem.badCall("the limit must be 1 or more, not " + limit);
        }
        return lookups.streaming(language, pipeline -> {
            Tally tally = new Tally(pipeline.index());
            count.accept(tally);
            return Reporter.report(tally, pipeline.explainer(), limit);
        });
    }
}
