package org.glossator.internal.features.report;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.glossator.internal.features.corpora.CorpusService;
import org.glossator.internal.lookup.LookupService;
import org.glossator.internal.lookup.Pipeline;
import org.glossator.internal.tagging.text.TextFormat;
import org.glossator.internal.util.Problem;

/** Reports on unknown words. Each call explains at most {@code limit} of them, the commonest. */
public final class ReportService {
    public static final int DEFAULT_LIMIT = 5000;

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

    /** Reports on the body of a request, text or CoNLL-U, in which a fault is the caller's. */
    public Report ofText(String language, String body, int limit) {
        lookups.languages().require(language);
        String text = body.startsWith("\ufeff") ? body.substring(1) : body;
        try {
            return of(language, TextFormat.detect(text), new StringReader(text), "the text", limit);
        } catch (Problem problem) {
            throw problem.type() == Problem.Type.FAILURE ? Problem.badCall(problem.getMessage()) : problem;
        }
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
