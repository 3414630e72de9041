package org.glossator.internal.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.fuzzy.FormSet;
import org.glossator.internal.index.fuzzy.Near;
import org.glossator.internal.model.Article;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Source;
import org.glossator.internal.model.Standing;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.TimeBudget;

/**
 * A language as one caller sees it: its layers merged, with the sources in the user's order and those that are off left
 * out. It is cheap to make, holds no files of its own, and is safe for many threads.
 */
public final class LexiconView {
    private final List<LexiconIndex> indexes;
    private final List<String> order;
    private final List<Layer> layers;
    private final Namesakes namesakes;
    private final LexiconIndex largest;
    private final LexiconIndex models;
    private final About about;
    private final Weights weights;
    private final Lazy<FormSet> forms;

    /**
     * @param indexes the layers, lowest first; at least one
     * @param order the ids of the sources in use
     */
    public LexiconView(List<LexiconIndex> indexes, List<String> order) {
        this(indexes, order, Weights.of(indexes.get(0).about().language()));
    }

    private LexiconView(List<LexiconIndex> indexes, List<String> order, Weights weights) {
        this.indexes = indexes;
        this.order = order;
        this.weights = weights;
        layers = indexes.stream()
                .map(index -> new Layer(index, order))
                .filter(Layer::isInUse)
                .toList();
        largest = Collections.max(
                indexes, Comparator.comparingLong(index -> index.about().lexemes()));
        models = Collections.max(
                indexes, Comparator.comparingInt(index -> index.models().size()));
        namesakes = new Namesakes(layers, largest.folding());
        forms = new Lazy<>(() ->
                new FormSet(layers.stream().map(layer -> layer.index.forms()).toList()));
        about = new About(
                largest.about().language(),
                layers.stream()
                        .mapToLong(layer -> layer.index.about().lexemes())
                        .sum(),
                layers.stream().mapToLong(layer -> layer.index.about().forms()).sum(),
                indexes.stream()
                        .flatMap(index -> index.about().sources().stream())
                        .filter(source -> order.contains(source.credit().id()))
                        .sorted(Comparator.comparingInt(
                                source -> order.indexOf(source.credit().id())))
                        .toList());
    }

    /** With every source in use. */
    public static LexiconView of(List<LexiconIndex> indexes) {
        return new LexiconView(
                indexes, indexes.stream().flatMap(LexiconView::ids).toList());
    }

    /** With one more layer, whose sources come first. */
    public LexiconView under(LexiconIndex top) {
        return new LexiconView(
                Stream.concat(indexes.stream(), Stream.of(top)).toList(),
                Stream.concat(ids(top), order.stream()).toList(),
                weights);
    }

    private static Stream<String> ids(LexiconIndex layer) {
        return layer.about().sources().stream().map(source -> source.credit().id());
    }

    public LexiconView with(Weights other) {
        return new LexiconView(indexes, order, other);
    }

    public About about() {
        return about;
    }

    public String language() {
        return about.language();
    }

    public Weights weights() {
        return weights;
    }

    public Folding folding() {
        return largest.folding();
    }

    /** All the layers, in use or not. */
    public List<LexiconIndex> layers() {
        return indexes;
    }

    /** The layer with the most tables of forms, from which new words take theirs. */
    public LexiconIndex modelLayer() {
        return models;
    }

    public ParadigmTable paradigms() {
        return models.paradigms();
    }

    public LetterModel lemmaLetters() {
        return largest.lemmaLetters();
    }

    public LetterModel formLetters() {
        return largest.formLetters();
    }

    /** A quick filter, which also lets through the forms of sources that are off. */
    public FormSet forms() {
        return forms.get();
    }

    /** Whether a key that passed that filter is a form in the sources that are in use. */
    public boolean isInUse(String key) {
        return (layers.size() == 1 && layers.get(0).isWhole()) || !withForm(key).isEmpty();
    }

    public List<Posting> withForm(String key) {
        if (layers.size() == 1) {
            return layers.get(0).withForm(key);
        }
        List<Posting> found = new ArrayList<>();
        layers.forEach(layer -> found.addAll(layer.withForm(key)));
        return namesakes.merged(found);
    }

    public List<Lexeme> withLemma(String key) {
        List<Lexeme> found = new ArrayList<>();
        for (Posting posting : withForm(key)) {
            Lexeme lexeme = posting.lexeme();
            if (lexeme.standing() != Standing.TOKEN
                    && folding().key(lexeme.lemma()).equals(key)) {
                found.add(lexeme);
            }
        }
        return found;
    }

    /** Every key within one edit or two, by a {@link FuzzyFormQuery} on each layer; in no particular order. */
    public List<Near> near(String key, int edits) {
        if (layers.size() == 1) {
            return layers.get(0).index.near(key, edits);
        }
        Map<String, Near> found = new LinkedHashMap<>();
        for (Layer layer : layers) {
            for (Near near : layer.index.near(key, edits)) {
                found.merge(near.key(), near, BinaryOperator.minBy(Near.NEAREST_AND_COMMONEST));
            }
        }
        return new ArrayList<>(found.values());
    }

    /** The first lexemes of each layer that match, in the given order. Fewer come back where sources are off. */
    public List<Lexeme> search(Query query, Sort sort, int limit) {
        List<Lexeme> found = new ArrayList<>();
        for (Layer layer : layers) {
            TimeBudget.check();
            for (ScoreDoc hit : Lazy.unchecked(() -> layer.index.searcher().search(query, limit, sort)).scoreDocs) {
                Lexeme lexeme = layer.visible(layer.index.inDocument(hit.doc));
                if (lexeme != null) {
                    found.add(lexeme);
                }
            }
        }
        return found;
    }

    /** The field's terms in each layer. */
    public List<Terms> terms(String field) {
        return layers.stream()
                .map(layer -> Lazy.unchecked(() -> Terms.getTerms(layer.index.reader(), field)))
                .toList();
    }

    /** See {@link LexiconIndex#matchBackwards}. */
    public void matchBackwards(CharacterRunAutomaton shape, DoublePredicate wantsCount, ObjLongConsumer<String> sink)
            throws IOException {
        for (Layer layer : layers) {
            layer.index.matchBackwards(shape, wantsCount, sink);
        }
    }

    /** The keys of lemmas that begin so: the prefix itself, and the commonest of each layer. */
    public List<String> completions(String prefix, int limit) {
        return layers.stream()
                .flatMap(layer -> layer.index.completions().complete(prefix, limit).stream())
                .distinct()
                .toList();
    }

    /** Every lexeme, layer by layer. */
    public Stream<Lexeme> lexemes() {
        return layers.stream()
                .flatMap(layer -> IntStream.range(0, layer.index.reader().maxDoc())
                        .mapToObj(document -> layer.visible(layer.index.inDocument(document))))
                .filter(lexeme -> lexeme != null && !isReplaced(lexeme));
    }

    /** So many lemmas, evenly spread over the largest layer. */
    public List<String> sampleLemmas(int count) {
        long size = largest.about().lexemes();
        return IntStream.range(0, size == 0 ? 0 : count)
                .mapToObj(at -> largest.inDocument((int) (size * at / count)).lemma())
                .toList();
    }

    /** Whether a lexeme of another layer stands for this one. */
    public boolean isReplaced(Lexeme lexeme) {
        return namesakes.isReplaced(lexeme);
    }

    /** What a reader is shown: in the order of the sources, and within a source the most central first. */
    public List<Gloss> glosses(Lexeme lexeme) {
        return glosses(lexeme, lexeme.lemma());
    }

    /** For one of its forms. A function word's may have translations of their own, which replace the lemma's. */
    public List<Gloss> glosses(Lexeme lexeme, String form) {
        List<GlossSelection.Offer> offers = offers(lexeme);
        String key = folding().key(form);
        Predicate<GlossSelection.Offer> ofForm = offer -> {
            String own = offer.sense().form();
            return own != null && folding().key(own).equals(key);
        };
        if (offers.stream().noneMatch(ofForm)) {
            offers.removeIf(offer -> offer.sense().form() != null);
        } else {
            offers.removeIf(ofForm.negate());
            withLemma(key).stream()
                    .filter(listed -> Letters.hasSameCase(listed.lemma(), form)
                            && Pos.areAlike(
                                    listed.paradigm().pos(), lexeme.paradigm().pos()))
                    .flatMap(listed -> offers(listed).stream())
                    .filter(offer -> offer.source().role() == Source.Role.USER)
                    .forEach(offers::add);
        }
        return GlossSelection.of(offers, language(), false);
    }

    /** Also those that are not shown beside better ones. */
    public List<Gloss> allGlosses(Lexeme lexeme) {
        List<GlossSelection.Offer> offers = offers(lexeme);
        offers.removeIf(offer -> offer.sense().form() != null);
        return GlossSelection.of(offers, language(), true);
    }

    private List<GlossSelection.Offer> offers(Lexeme lexeme) {
        return new CrossReferences(this).followed(lexeme, storedOffers(lexeme));
    }

    List<GlossSelection.Offer> storedOffers(Lexeme lexeme) {
        List<GlossSelection.Offer> offers = new ArrayList<>();
        namesakes.of(lexeme).forEach(same -> layerOf(same).addSenses(same, offers));
        return offers;
    }

    public List<Article> articles(Lexeme lexeme) {
        List<Article> articles = new ArrayList<>();
        for (Lexeme same : namesakes.of(lexeme)) {
            articles.addAll(layerOf(same).index.articles(same));
        }
        return articles.isEmpty()
                ? List.of()
                : articles.stream()
                        .filter(article -> order.contains(article.source()))
                        .sorted(Comparator.comparingInt(article -> order.indexOf(article.source())))
                        .toList();
    }

    /** Whether a word list that the user imported has just this spelling. */
    public boolean isInUsersList(String word) {
        return withForm(folding().key(word)).stream()
                .map(Posting::lexeme)
                .filter(lexeme ->
                        lexeme.standing() == Standing.WORD && lexeme.lemma().equals(word))
                .anyMatch(lexeme -> layerOf(lexeme).index.about().sources().stream()
                        .allMatch(source -> source.role() == Source.Role.USER));
    }

    /** Whether the core dictionary has the word. */
    public boolean isInCore(Lexeme lexeme) {
        return layerOf(lexeme).isFrom(lexeme, Source.Role.CORE);
    }

    /** Whether the core or the user gave the word, and not only the large dictionaries, which list many oddities. */
    public boolean isTrusted(Lexeme lexeme) {
        return isInCore(lexeme)
                || namesakes.of(lexeme).stream().anyMatch(same -> layerOf(same).isFrom(same, Source.Role.USER));
    }

    public Details details(Lexeme lexeme) {
        return namesakes.details(lexeme);
    }

    private Layer layerOf(Lexeme lexeme) {
        for (Layer layer : layers) {
            if (layer.holds(lexeme.id())) {
                return layer;
            }
        }
        throw new IllegalArgumentException(lexeme.lemma() + " is a lexeme of another view");
    }
}
