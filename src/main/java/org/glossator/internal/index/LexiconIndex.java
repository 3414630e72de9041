package org.glossator.internal.index;

import static org.glossator.internal.util.Lazy.unchecked;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.ParallelLeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.index.fuzzy.FuzzyWalk;
import org.glossator.internal.index.fuzzy.Near;
import org.glossator.internal.index.fuzzy.WordGraph;
import org.glossator.internal.model.Article;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Source.Credit;
import org.glossator.internal.model.Standing;
import org.glossator.internal.paradigm.ParadigmGuesser;
import org.glossator.internal.store.IndexFiles;
import org.glossator.internal.util.Lazy;

/** One language's immutable index: a single Lucene segment, and what was derived from it. Safe for many threads. */
public final class LexiconIndex implements Closeable {
    private final Directory directory;
    private final DirectoryReader reader;
    private final LeafReader leaf;
    private final About about;
    private final Folding folding;
    private final ParadigmTable paradigms;
    private final ModelLemmas models;
    private final FormTable formTable;
    private final Lazy<WordGraph> forms;
    private final Lazy<WordGraph> reversedForms;
    private final Lazy<LetterModel> lemmaLetters;
    private final Lazy<LetterModel> formLetters;
    private final Lazy<Completions> completions;
    private final List<IndexInput> inputs = new ArrayList<>();
    private final OwnLexemes noneOwn;
    private volatile OwnLexemes own;

    /** A lexeme that has some form, with that form's estimated count as a form of it. */
    public record Posting(Lexeme lexeme, int count) {}

    public LexiconIndex(Path folder) throws IOException {
        directory = FSDirectory.open(folder);
        about = IndexFiles.read(directory, IndexFiles.ABOUT, About::read);
        paradigms = IndexFiles.read(directory, IndexFiles.PARADIGMS, ParadigmTable::read);
        folding = Folding.of(about.language());
        reader = DirectoryReader.open(directory);
        leaf = onlyLeaf(reader);
        models = new ModelLemmas(folder.resolve(IndexFiles.MODELS));
        formTable = new FormTable(open(IndexFiles.FORM_TABLE), paradigms);
        forms = lazily(IndexFiles.FORMS, WordGraph::read);
        reversedForms = lazily(IndexFiles.REVERSED_FORMS, WordGraph::read);
        lemmaLetters = lazily(IndexFiles.LEMMA_LETTERS, LetterModel::read);
        formLetters = lazily(IndexFiles.FORM_LETTERS, LetterModel::read);
        completions = lazily(IndexFiles.COMPLETIONS, leaf.maxDoc() == 0 ? in -> Completions.none() : Completions::read);
        noneOwn = new OwnLexemes(List.of(), leaf.maxDoc(), folding);
        own = noneOwn;
    }

    /** An index with no lexeme has no segment, and a parallel reader of nothing stands in for one. */
    public static LeafReader onlyLeaf(DirectoryReader reader) throws IOException {
        return reader.leaves().isEmpty()
                ? new ParallelLeafReader()
                : reader.leaves().get(0).reader();
    }

    /** The file is opened now, because a newer index may delete it before it is first needed. */
    private <T> Lazy<T> lazily(String name, IOFunction<DataInput, T> read) throws IOException {
        IndexInput in = open(name);
        return new Lazy<>(() -> IndexFiles.read(in.clone(), name, read));
    }

    private IndexInput open(String name) throws IOException {
        IndexInput in = directory.openInput(name, IOContext.DEFAULT);
        inputs.add(in);
        return in;
    }

    /** Lays the user's own words over the index, in place of those laid before. */
    public void layOver(List<Entry> ownWords) {
        own = ownWords.isEmpty() ? noneOwn : new OwnLexemes(ownWords, leaf.maxDoc(), folding);
    }

    public OwnLexemes own() {
        OwnLexemes words = own;
        return words == noneOwn || OwnLexemes.areHidden() ? noneOwn : words;
    }

    /** Whether this is a word with no forms of its own that one of the user's words replaces. */
    boolean isSettled(Lexeme lexeme) {
        return lexeme.standing() != Standing.INFLECTED
                && !own().lexemes().isEmpty()
                && own().withLemma(folding.key(lexeme.lemma())).stream()
                        .anyMatch(word -> word.lemma().equals(lexeme.lemma()));
    }

    /** Every lexeme, the user's own last. */
    public Stream<Lexeme> lexemes() {
        return Stream.concat(
                IntStream.range(0, leaf.maxDoc()).mapToObj(this::lexeme).filter(lexeme -> !isSettled(lexeme)),
                own().lexemes().stream());
    }

    public About about() {
        return about;
    }

    public Folding folding() {
        return folding;
    }

    public ParadigmTable paradigms() {
        return paradigms;
    }

    public ParadigmGuesser guesser() {
        return new ParadigmGuesser(models, paradigms, folding);
    }

    /** The keys of all forms with their costs: the quick way to ask whether a string is a word. */
    public WordGraph forms() {
        return forms.get().plus(own().forms);
    }

    public LetterModel lemmaLetters() {
        return lemmaLetters.get();
    }

    public LetterModel formLetters() {
        return formLetters.get();
    }

    public Completions completions() {
        return completions.get();
    }

    public LeafReader reader() {
        return leaf;
    }

    public List<Posting> withForm(String key) {
        List<Posting> found = unchecked(() -> formTable.postings(key));
        if (own != noneOwn) {
            found.removeIf(posting -> isSettled(posting.lexeme()));
            found.addAll(own().withForm(key));
        }
        return found;
    }

    public List<Lexeme> withLemma(String key) {
        List<Lexeme> found = storedWithLemma(key);
        found.removeIf(this::isSettled);
        found.addAll(own().withLemma(key));
        return found;
    }

    /** A lemma is always among its lexeme's forms. */
    private List<Lexeme> storedWithLemma(String key) {
        List<Lexeme> found = new ArrayList<>();
        for (Posting posting : unchecked(() -> formTable.postings(key))) {
            Lexeme lexeme = posting.lexeme();
            if (lexeme.standing() != Standing.TOKEN
                    && folding.key(lexeme.lemma()).equals(key)) {
                found.add(lexeme);
            }
        }
        return found;
    }

    /** Every key within one edit, in no particular order. */
    public List<Near> withinOneEdit(String key) {
        return key.length() <= FuzzyWalk.LONGEST_QUERY && own().lexemes().isEmpty()
                ? FuzzyWalk.withinOneEdit(forms.get(), key)
                : withinTwoEdits(key).stream()
                        .filter(near -> near.distance() <= 1)
                        .toList();
    }

    /** Every key within two edits, in no particular order. */
    public List<Near> withinTwoEdits(String key) {
        if (key.length() <= FuzzyWalk.LONGEST_QUERY) {
            List<Near> found = FuzzyWalk.withinTwoEdits(forms.get(), reversedForms.get(), key);
            OwnLexemes words = own();
            if (!words.lexemes().isEmpty()) {
                found.removeIf(near -> words.forms.contains(near.key()));
                found.addAll(FuzzyWalk.withinTwoEdits(words.forms, words.reversedForms, key));
            }
            return found;
        }
        return unchecked(() -> {
            List<Near> found = new ArrayList<>();
            LevenshteinAutomata automata = new LevenshteinAutomata(key, true);
            for (int distance = 0; distance <= 2; distance++) {
                TermsEnum terms = new CompiledAutomaton(automata.toAutomaton(distance), true, false)
                        .getTermsEnum(Terms.getTerms(leaf, Fields.FORM));
                while (terms.next() != null) {
                    String near = terms.term().utf8ToString();
                    if (found.stream().noneMatch(known -> known.key().equals(near))) {
                        found.add(new Near(near, distance, forms().cost(near)));
                    }
                }
            }
            return found;
        });
    }

    public Lexeme lexeme(int id) {
        return unchecked(() -> Lexeme.read(id, bytes(Fields.LEXEME, id), paradigms));
    }

    /** In the order of their sources, and within a source the most central first. */
    public List<Gloss> glosses(Lexeme lexeme) {
        if (lexeme.id() < leaf.maxDoc()) {
            return storedGlosses(lexeme);
        }
        Stream<Gloss> ofReplaced = storedWithLemma(folding.key(lexeme.lemma())).stream()
                .filter(this::isSettled)
                .flatMap(replaced -> storedGlosses(replaced).stream());
        return Stream.concat(own().glosses(lexeme).stream(), ofReplaced).toList();
    }

    public List<Article> articles(Lexeme lexeme) {
        if (lexeme.id() >= leaf.maxDoc() || leaf.getFieldInfos().fieldInfo(Fields.ARTICLE) == null) {
            return List.of();
        }
        Document stored = unchecked(() -> leaf.storedFields().document(lexeme.id()));
        String[] texts = stored.getValues(Fields.ARTICLE);
        String[] sources = stored.getValues(Fields.ARTICLE_SOURCE);
        return IntStream.range(0, texts.length)
                .mapToObj(at -> new Article(ArticleHtml.sanitised(texts[at]), sources[at]))
                .toList();
    }

    private List<Gloss> storedGlosses(Lexeme lexeme) {
        return unchecked(() -> {
            ByteArrayDataInput in = bytes(Fields.GLOSSES, lexeme.id());
            List<Gloss> glosses = new ArrayList<>();
            while (!in.eof()) {
                Credit source = about.sources().get(in.readVInt()).credit();
                String language = source.glossLanguage();
                glosses.add(new Gloss(in.readString(), language == null ? about.language() : language, source.id()));
            }
            return glosses;
        });
    }

    private ByteArrayDataInput bytes(String field, int id) throws IOException {
        BinaryDocValues values = DocValues.getBinary(leaf, field);
        BytesRef value = values.advanceExact(id) ? values.binaryValue() : new BytesRef();
        return new ByteArrayDataInput(value.bytes, value.offset, value.length);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(reader, models, () -> IOUtils.close(inputs), directory);
    }
}
