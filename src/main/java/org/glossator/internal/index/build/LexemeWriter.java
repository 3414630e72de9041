package org.glossator.internal.index.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOConsumer;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.index.CountedParadigm;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.ModelLemmas;
import org.glossator.internal.index.ParadigmTable;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Standing;
import org.glossator.internal.paradigm.ParadigmGuesser;
import org.glossator.internal.store.IndexFiles;

/**
 * The second stage of a build, in two passes over the merged lexemes: the first learns paradigms, frequencies and
 * spelling from them all, and the second writes each with what was learnt.
 */
final class LexemeWriter {
    private static final int BUFFER_MEGABYTES = 64;

    private final Folding folding;
    private final ClaimSorter claims;
    private final ParadigmPool paradigms;
    private final ClaimMerger merger;
    private final FrequencyModel frequencies;
    private final KnownForms inflectedForms;
    private final List<String> sourceIds;
    private int lexemes;

    LexemeWriter(Folding folding, ClaimSorter claims, Intake intake, List<String> sourceIds) {
        this.sourceIds = sourceIds;
        this.inflectedForms = intake.inflectedForms;
        this.folding = folding;
        this.claims = claims;
        this.paradigms = intake.paradigms;
        this.merger = new ClaimMerger(intake, folding);
        this.frequencies = new FrequencyModel(intake, folding);
    }

    /** Returns the number of lexemes; with none, nothing usable is written. */
    int write(Path folder, Directory directory) throws IOException {
        ParadigmTable table = learn(folder.resolve(IndexFiles.MODELS), directory);
        IndexFiles.write(directory, IndexFiles.PARADIGMS, table::write);
        LexemeDocuments documents = new LexemeDocuments(folding, sourceIds);
        try (ModelLemmas models = new ModelLemmas(folder.resolve(IndexFiles.MODELS))) {
            HeadwordForms headwords =
                    new HeadwordForms(new ParadigmGuesser(models, table, folding), paradigms, inflectedForms, folding);
            writeInOrder(
                    directory,
                    writer -> forEachDraft(draft -> {
                        headwords.guess(draft);
                        writer.addDocument(document(draft, table, documents));
                    }));
        }
        return lexemes;
    }

    private Document document(Draft draft, ParadigmTable table, LexemeDocuments documents) throws IOException {
        List<Form> forms = paradigms.get(draft.paradigm).forms(draft.lemma);
        double[] counts = frequencies.countsOf(lexemes, draft, forms);
        long count = Math.max(1, Math.round(Arrays.stream(counts).sum()));
        Lexeme lexeme = new Lexeme(
                lexemes,
                draft.lemma,
                draft.stressed,
                draft.standing,
                table.get(draft.paradigm),
                count,
                draft.certainty);
        Document document = documents.of(lexeme, forms, counts, draft.glosses());
        for (Draft.SourcedText article : draft.articles) {
            document.add(new StoredField(Fields.ARTICLE_SOURCE, sourceIds.get(article.source())));
            document.add(new StoredField(Fields.ARTICLE, article.text()));
        }
        return document;
    }

    private ParadigmTable learn(Path modelFolder, Directory directory) throws IOException {
        Map<Integer, Integer> members = new HashMap<>();
        Spellings spellings = new Spellings(folding, claims.keyCount());
        try (Directory models = FSDirectory.open(modelFolder)) {
            writeInOrder(
                    models,
                    writer -> forEachDraft(draft -> {
                        spellings.learn(draft, paradigms.get(draft.paradigm));
                        if (draft.standing == Standing.INFLECTED) {
                            frequencies.add(lexemes, draft);
                            members.merge(draft.paradigm, 1, Integer::sum);
                            writer.addDocument(
                                    ModelLemmas.document(draft.lemma, folding.key(draft.lemma), draft.paradigm));
                        }
                    }));
        }
        spellings.write(directory);
        frequencies.fit();
        List<CountedParadigm> all = new ArrayList<>();
        for (int id = 0; id < paradigms.size(); id++) {
            all.add(new CountedParadigm(id, paradigms.get(id), members.getOrDefault(id, 0), frequencies.shares(id)));
        }
        return new ParadigmTable(all);
    }

    /** While the action runs, {@link #lexemes} is the draft's id. */
    private void forEachDraft(IOConsumer<Draft> action) throws IOException {
        lexemes = 0;
        claims.forEachGroup(group -> {
            for (Draft draft : merger.merge(group)) {
                action.accept(draft);
                lexemes++;
            }
        });
    }

    /** Leaves one segment, its documents in the order in which they were added. */
    private static void writeInOrder(Directory directory, IOConsumer<IndexWriter> documents) throws IOException {
        LogDocMergePolicy adjacentOnly = new LogDocMergePolicy();
        adjacentOnly.setMergeFactor(100);
        adjacentOnly.setNoCFSRatio(0);
        IndexWriterConfig config = new IndexWriterConfig()
                .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                .setUseCompoundFile(false)
                .setMergePolicy(adjacentOnly)
                .setMergeScheduler(new SerialMergeScheduler())
                .setCommitOnClose(false);
        try (IndexWriter writer = new IndexWriter(directory, config)) {
            documents.accept(writer);
            writer.forceMerge(1);
            writer.commit();
        }
    }
}
