package org.glossator.internal.analysis.senses;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.glossator.internal.analysis.foreign.Neighbours;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.Posting;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.util.Lazy;

/** The home's English lexicon, which guessed meanings are checked against. Without one, every answer is empty. */
public final class English {
    /** The language in which meanings are guessed. */
    public static final String CODE = "en";

    private static final int SHORTEST_ROOT = 4;
    private static final int MOST_RELATIVES = 40;

    /** The cost of the rarest word that needs no definition to be believed. */
    private static final double RAREST = 16;

    /** How WordNet defines an adjective that only points to a noun, which follows. */
    private static final String RELATES_TO = "(?:relating|pertaining) to (?:or [a-z ]{2,30}? )?(?:an? |the )?";

    private final LexiconView index;
    private final Neighbours neighbours;
    private final Lazy<Optional<LexiconView>> ownWords;

    /** As seen from the language of the index, which may be English itself. */
    public English(LexiconView index, Neighbours neighbours) {
        this.index = index;
        this.neighbours = neighbours;
        this.ownWords = new Lazy<>(() -> ownWords(index));
    }

    public static boolean is(String language) {
        return language.equals(CODE) || language.startsWith(CODE + "-");
    }

    /** The answer must hold nothing of the index, which may be closed afterwards. */
    <T> Optional<T> ask(Function<LexiconView, Optional<T>> question) {
        return is(index.language()) ? question.apply(index) : neighbours.ask(CODE, question);
    }

    /** As {@link #ask}, but in a home without English it asks the bare words that the language keeps. */
    <T> Optional<T> askOfWords(Function<LexiconView, Optional<T>> question) {
        return isPresent() ? ask(question) : ownWords.get().flatMap(question);
    }

    private static Optional<LexiconView> ownWords(LexiconView index) {
        List<String> inUse = index.about().sources().stream()
                .map(source -> source.credit().id())
                .toList();
        return index.layers().stream()
                .flatMap(layer -> layer.english().stream())
                .findFirst()
                .map(words -> new LexiconView(List.of(words), inUse));
    }

    boolean isPresent() {
        return ask(english -> Optional.of(true)).isPresent();
    }

    /** Whether a source has the word. A token may be a slip, and word lists have oddities such as "undifficult". */
    Optional<Boolean> has(String word) {
        return ask(english -> Optional.of(english.withForm(english.folding().key(word)).stream()
                .map(Posting::lexeme)
                .anyMatch(lexeme -> lexeme.standing() != Standing.TOKEN
                        && (lexeme.cost() < RAREST || !english.glosses(lexeme).isEmpty()))));
    }

    /** The forms of a verb that have the features; none when it is no verb. */
    Optional<List<String>> forms(String verb, Features wanted) {
        return ask(english -> Optional.of(english.withLemma(verb).stream()
                .filter(lexeme -> lexeme.standing() == Standing.INFLECTED
                        && lexeme.paradigm().pos() == Pos.VERB)
                .flatMap(lexeme -> lexeme.paradigm().forms(lexeme.lemma()).stream())
                .filter(form -> form.features().includes(wanted))
                .map(Form::form)
                .toList()));
    }

    /** Kenyan for Kenya: the commonest adjective that begins like the noun, and is defined as relating to it. */
    Optional<String> adjectiveOf(String noun) {
        if (noun.length() < SHORTEST_ROOT) {
            return Optional.empty();
        }
        String root = Letters.lower(noun.substring(0, Math.max(SHORTEST_ROOT - 1, noun.length() - SHORTEST_ROOT)));
        Pattern definition = Pattern.compile(RELATES_TO + Pattern.quote(noun) + "s?(?:$|[;,(]| \\(| or | and )");
        return ask(english -> english.completions(root, MOST_RELATIVES).stream()
                .flatMap(key -> english.withLemma(key).stream())
                .filter(lexeme -> lexeme.paradigm().pos() == Pos.ADJ
                        && english.glosses(lexeme).stream()
                                .anyMatch(gloss ->
                                        definition.matcher(gloss.text()).find()))
                .map(lexeme -> Letters.isCapitalised(noun) ? Letters.capitalised(lexeme.lemma()) : lexeme.lemma())
                .findFirst());
    }
}
