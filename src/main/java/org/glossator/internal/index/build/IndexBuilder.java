package org.glossator.internal.index.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.index.About;
import org.glossator.internal.index.About.Contribution;
import org.glossator.internal.model.Source;
import org.glossator.internal.store.IndexFiles;
import org.glossator.internal.util.Problem;

/** Builds a language's index in an empty folder. */
public final class IndexBuilder {
    private final String language;
    private final Consumer<String> progress;
    private final List<Contribution> contributions = new ArrayList<>();

    private IndexBuilder(String language, Consumer<String> progress) {
        this.language = language;
        this.progress = progress;
    }

    /** What goes into one index; {@code missing} names the sources that could not be had. */
    public record Plan(String language, String fingerprint, List<Source> sources, List<Contribution> missing) {}

    public static void build(Plan plan, Path folder, Consumer<String> progress) throws IOException {
        IndexBuilder builder = new IndexBuilder(plan.language(), progress);
        Path scratchFolder = folder.resolve("scratch");
        try (Directory directory = FSDirectory.open(folder);
                Directory scratch = FSDirectory.open(scratchFolder)) {
            int lexemes = builder.writeLexemes(plan.sources(), folder, directory, scratch);
            builder.contributions.addAll(plan.missing());
            // With no fault to blame, the user has switched off or removed every source of words.
            if (lexemes == 0 && builder.contributions.stream().anyMatch(source -> source.problem() != null)) {
                throw builder.nothingToIndex();
            }
            progress.accept("preparing fuzzy search and completion");
            long forms = DerivedFiles.write(directory, scratch);
            About about = new About(plan.language(), plan.fingerprint(), lexemes, forms, builder.contributions);
            IndexFiles.write(directory, IndexFiles.ABOUT, about::write);
        }
        IOUtils.rm(scratchFolder);
    }

    private int writeLexemes(List<Source> sources, Path folder, Directory directory, Directory scratch)
            throws IOException {
        Folding folding = Folding.of(language);
        try (ClaimSorter claims = new ClaimSorter(scratch)) {
            Intake intake = new Intake(folding, claims);
            for (Source source : sources) {
                contributions.add(read(source, intake));
            }
            progress.accept("indexing");
            intake.end();
            List<String> ids =
                    sources.stream().map(source -> source.credit().id()).toList();
            return new LexemeWriter(folding, claims, intake, ids).write(folder, directory);
        }
    }

    /** A damaged source must not keep the others from answering. */
    private Contribution read(Source source, Intake intake) throws IOException {
        progress.accept("reading " + source.credit().id());
        try {
            intake.read(contributions.size(), source.entries());
            return new Contribution(source.credit(), null);
        } catch (Problem e) {
            progress.accept(source.credit().id() + " could not be read: " + e.getMessage());
            return new Contribution(source.credit(), e.getMessage());
        }
    }

    private Problem nothingToIndex() {
        return Problem.failure("no source of " + language + " gave any word"
                + contributions.stream()
                        .filter(source -> source.problem() != null)
                        .map(source -> "; " + source.credit().id() + ": " + source.problem())
                        .collect(Collectors.joining()));
    }
}
