package org.glossator.internal.index;

import static org.glossator.internal.util.Lazy.unchecked;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.index.fuzzy.FuzzyFormQuery;
import org.glossator.internal.index.fuzzy.Near;
import org.glossator.internal.index.fuzzy.WordGraph;
import org.glossator.internal.model.Article;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Letters;
import org.glossator.internal.store.IndexFiles;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.Memo;
import org.jspecify.annotations.Nullable;

/**
 * One immutable layer of a language: a single Lucene segment with a document for each lexeme, and what was derived from
 * it. Words are asked of a {@link LexiconView}. Safe for many threads.
 */
public final class LexiconIndex implements Closeable {
    /** A lexeme names its sources by the bits of a long. */
    public static final int MOST_SOURCES = Long.SIZE - 1;

    private static final int CACHED_TERMS = 1 << 12;

    private final Directory directory;
    private final Directory modelDirectory;
    private final DirectoryReader reader;
    private final LeafReader leaf;
    private final IndexSearcher searcher;
    private final About about;
    private final Footing footing;
    private final Folding folding;
    private final ParadigmTable paradigms;
    private final ModelLemmas models;
    private final Terms formTerms;
    private final TermLookups formLookups;
    private final Lazy<WordGraph> forms;
    private final Lazy<WordGraph> reversedForms;
    private final Lazy<LetterModel> lemmaLetters;
    private final Lazy<LetterModel> formLetters;
    private final Lazy<Completions> completions;
    private final boolean hasFrequencyList;
    private final Lazy<RunningWords> runningWords;
    private final @Nullable Lazy<Affixes> affixes;
    private final List<IndexInput> inputs = new ArrayList<>();
    private final Memo memo = new Memo();
    private @Nullable LexiconIndex english;

    // A direct-mapped cache, since words share their pieces. Entries are immutable, so racing threads do no harm.
    private final @Nullable Postings[] recent = new Postings[CACHED_TERMS];

    private record Postings(String key, List<Posting> all) {}

    public LexiconIndex(Path folder) throws IOException {
        this(FSDirectory.open(folder), FSDirectory.open(folder.resolve(IndexFiles.MODELS)));
        if (Files.isDirectory(folder.resolve(IndexFiles.ENGLISH))) {
            english = new LexiconIndex(folder.resolve(IndexFiles.ENGLISH));
        }
    }

    /** It will close both directories. */
    public LexiconIndex(Directory directory, Directory modelDirectory) throws IOException {
        this.directory = directory;
        this.modelDirectory = modelDirectory;
        about = IndexFiles.read(directory, IndexFiles.ABOUT, About::read);
        footing = IndexFiles.read(directory, IndexFiles.FOOTING, Footing::read);
        paradigms = IndexFiles.read(directory, IndexFiles.PARADIGMS, ParadigmTable::read);
        folding = Folding.of(about.language());
        reader = DirectoryReader.open(directory);
        leaf = Segments.only(reader);
        searcher = Segments.searcher(leaf);
        formTerms = Terms.getTerms(leaf, Fields.FORM);
        formLookups = new TermLookups(formTerms);
        models = new ModelLemmas(modelDirectory);
        forms = lazily(IndexFiles.FORMS, WordGraph::read);
        reversedForms = lazily(IndexFiles.REVERSED_FORMS, WordGraph::read);
        lemmaLetters = lazily(IndexFiles.LEMMA_LETTERS, LetterModel::read);
        formLetters = lazily(IndexFiles.FORM_LETTERS, LetterModel::read);
        completions = lazily(IndexFiles.COMPLETIONS, leaf.maxDoc() == 0 ? in -> Completions.none() : Completions::read);
        List<String> files = List.of(directory.listAll());
        hasFrequencyList = files.contains(IndexFiles.RUNNING_WORDS);
        runningWords = hasFrequencyList
                ? lazily(IndexFiles.RUNNING_WORDS, RunningWords::read)
                : new Lazy<>(() -> RunningWords.NONE);
        String language = about.language();
        affixes = files.contains(IndexFiles.AFFIXES)
                ? lazily(IndexFiles.AFFIXES, in -> Affixes.read(in, language))
                : null;
    }

    /** The file is opened now, because a newer index may delete it before it is first needed. */
    private <T> Lazy<T> lazily(String name, IOFunction<DataInput, T> read) throws IOException {
        IndexInput in = directory.openInput(name, IOContext.DEFAULT);
        inputs.add(in);
        return new Lazy<>(() -> IndexFiles.read(in.clone(), name, read));
    }

    public About about() {
        return about;
    }

    public Footing footing() {
        return footing;
    }

    public Folding folding() {
        return folding;
    }

    public ParadigmTable paradigms() {
        return paradigms;
    }

    public ModelLemmas models() {
        return models;
    }

    public boolean hasFrequencyList() {
        return hasFrequencyList;
    }

    public RunningWords runningWords() {
        return runningWords.get();
    }

    /** Null if the layer lists all its forms. Reading them takes seconds, so it waits for the first word that needs it. */
    public @Nullable Lazy<Affixes> affixes() {
        return affixes;
    }

    /** Its {@link org.glossator.internal.model.EnglishWords}, if it keeps any. */
    public Optional<LexiconIndex> english() {
        return Optional.ofNullable(english);
    }

    public LeafReader reader() {
        return leaf;
    }

    /** For what is learnt from this layer alone, and so outlasts the views on it. */
    public Memo memo() {
        return memo;
    }

    /** How many of its lexemes have senses. */
    public int glossed() {
        return unchecked(() -> leaf.getDocCount(Fields.MEANING));
    }

    /** Gives at most so many of those, evenly spread, each with its first translation into the language. */
    public void sampleTranslations(String language, int most, BiConsumer<Lexeme, String> sink) throws IOException {
        int stride = glossed() / most + 1;
        BinaryDocValues senses = DocValues.getBinary(leaf, Fields.GLOSSES);
        BinaryDocValues records = DocValues.getBinary(leaf, Fields.LEXEME);
        int seen = 0;
        for (int document = 0; document < leaf.maxDoc() && seen / stride < most; document++) {
            ByteArrayDataInput in = bytes(senses, document);
            boolean isWanted = !in.eof() && seen++ % stride == 0;
            while (isWanted && !in.eof()) {
                StoredSense stored = StoredSense.read(in);
                if (language.equals(
                        about.sources().get(stored.source()).credit().glossLanguage())) {
                    sink.accept(lexeme(records, document), stored.sense().text());
                    isWanted = false;
                }
            }
        }
    }

    /** The lemmas that have the detail, by the key of its value. It reads all details, so keep the result. */
    public Map<String, List<String>> lemmasBy(Detail detail) throws IOException {
        Map<String, List<String>> lemmas = new HashMap<>();
        BinaryDocValues details = DocValues.getBinary(leaf, Fields.DETAILS);
        BinaryDocValues records = DocValues.getBinary(leaf, Fields.LEXEME);
        while (details.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            BytesRef stored = details.binaryValue();
            String value = StoredDetails.find(detail, stored);
            if (value != null) {
                lemmas.computeIfAbsent(folding.key(value), unused -> new ArrayList<>())
                        .add(lexeme(records, details.docID()).lemma());
            }
        }
        return lemmas;
    }

    IndexSearcher searcher() {
        return searcher;
    }

    WordGraph forms() {
        return forms.get();
    }

    LetterModel lemmaLetters() {
        return lemmaLetters.get();
    }

    LetterModel formLetters() {
        return formLetters.get();
    }

    Completions completions() {
        return completions.get();
    }

    /** A term lookup. The automaton turns away most pieces of words, and is quicker than a seek. */
    List<Posting> withForm(String key) {
        if (!forms().contains(key)) {
            return List.of();
        }
        int slot = key.hashCode() & (recent.length - 1);
        Postings known = recent[slot];
        if (known == null || !known.key().equals(key)) {
            known = new Postings(key, List.copyOf(postings(key)));
            recent[slot] = known;
        }
        return known.all();
    }

    private List<Posting> postings(String key) {
        List<Posting> found = new ArrayList<>(2);
        return unchecked(() -> {
            formLookups.withPostings(key, postings -> {
                BinaryDocValues records = DocValues.getBinary(leaf, Fields.LEXEME);
                while (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                    found.add(new Posting(lexeme(records, postings.docID()), postings.freq()));
                }
            });
            return found;
        });
    }

    /** Gives the keys that the automaton accepts when they are read backwards, if their counts are wanted. */
    void matchBackwards(CharacterRunAutomaton shape, DoublePredicate wantsCount, ObjLongConsumer<String> sink)
            throws IOException {
        TermsEnum terms = formTerms.iterator();
        reversedForms.get().forEachMatch(shape, reversed -> {
            String key = Letters.reversed(reversed);
            // The graph's rounded cost bounds the count, and spares most seeks.
            double most = Fields.CORPUS_SIZE * Math.exp(WordGraph.COST_UNIT - forms().cost(key));
            if (wantsCount.test(most) && terms.seekExact(new BytesRef(key))) {
                sink.accept(key, terms.totalTermFreq());
            }
        });
    }

    /** The query for this layer's forms within one edit or two. */
    public FuzzyFormQuery fuzzyQuery(String key, int edits) {
        return new FuzzyFormQuery(new Term(Fields.FORM, key), edits, forms(), reversedForms);
    }

    List<Near> near(String key, int edits) {
        return unchecked(() -> fuzzyQuery(key, edits).matches(formTerms));
    }

    Lexeme inDocument(int document) {
        return unchecked(() -> lexeme(DocValues.getBinary(leaf, Fields.LEXEME), document));
    }

    private Lexeme lexeme(BinaryDocValues records, int document) throws IOException {
        return Lexeme.read(footing.firstId() + document, bytes(records, document), paradigms);
    }

    List<Article> articles(Lexeme lexeme) {
        if (leaf.getFieldInfos().fieldInfo(Fields.ARTICLE) == null) {
            return List.of();
        }
        Document stored = unchecked(() -> leaf.storedFields().document(lexeme.id() - footing.firstId()));
        String[] texts = stored.getValues(Fields.ARTICLE);
        String[] sources = stored.getValues(Fields.ARTICLE_SOURCE);
        return IntStream.range(0, texts.length)
                .mapToObj(at -> new Article(ArticleHtml.sanitised(texts[at]), sources[at]))
                .toList();
    }

    /** Source by source, the most central first. */
    List<StoredSense> senses(Lexeme lexeme) {
        return unchecked(() -> {
            ByteArrayDataInput in = bytes(Fields.GLOSSES, lexeme);
            List<StoredSense> senses = new ArrayList<>();
            while (!in.eof()) {
                senses.add(StoredSense.read(in));
            }
            return senses;
        });
    }

    StoredDetails details(Lexeme lexeme) {
        return unchecked(() -> StoredDetails.readWithSources(bytes(Fields.DETAILS, lexeme)));
    }

    private ByteArrayDataInput bytes(String field, Lexeme lexeme) throws IOException {
        return bytes(DocValues.getBinary(leaf, field), lexeme.id() - footing.firstId());
    }

    private static ByteArrayDataInput bytes(BinaryDocValues values, int document) throws IOException {
        BytesRef value = values.advanceExact(document) ? values.binaryValue() : new BytesRef();
        return new ByteArrayDataInput(value.bytes, value.offset, value.length);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(english, reader, models, () -> IOUtils.close(inputs), modelDirectory, directory);
    }
}
