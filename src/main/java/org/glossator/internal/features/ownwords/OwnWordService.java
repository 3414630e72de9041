package org.glossator.internal.features.ownwords;

import java.util.Comparator;
import java.util.List;
import org.glossator.internal.features.guessing.GuessingService;
import org.glossator.internal.index.GuessedForms;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.languages.LanguageService;
import org.glossator.internal.languages.Views;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.sources.ownwords.OwnWords;
import org.glossator.internal.store.LanguageCode;
import org.glossator.internal.util.Limits;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Lists and changes the user's own words. A change is found by the very next query. */
public final class OwnWordService {
    private final Views views;
    private final LanguageService languages;
    private final OwnWords store;

    /** {@code damage} is what could not be read of the file; null when all could. */
    public record Words(String language, List<OwnWord> words, @Nullable List<String> damage) {}

    public record Review(String language, List<Guessed> guesses) {}

    public record Guessed(
            String lemma,
            @Nullable Pos pos,
            Features features,
            float confidence,
            List<Form> forms,
            List<Gloss> glosses) {}

    /** The word as it would be stored with one of the tables guessed for it. */
    public record Candidate(OwnWord word, @Nullable String like, double confidence) {}

    public OwnWordService(Views views) {
        this.views = views;
        languages = views.languages();
        store = new OwnWords(languages.home());
    }

    /** Needs no index, so that the words can be seen while one is being built. */
    public Words list(String language) {
        String code = LanguageCode.canonical(language);
        OwnWords.Contents contents = store.read(code);
        if (contents.words().isEmpty() && contents.damage().isEmpty()) {
            languages.require(code);
        }
        return new Words(code, contents.words(), contents.damage().isEmpty() ? null : contents.damage());
    }

    public void put(String language, OwnWord word, OwnWord.@Nullable Key replaces) {
        String code = LanguageCode.canonical(language);
        languages.require(code);
        store.put(code, word, replaces);
        languages.refresh(code);
    }

    public void remove(String language, String lemma, @Nullable Pos pos) {
        String code = LanguageCode.canonical(language);
        languages.require(code);
        store.remove(code, lemma, pos);
        languages.refresh(code);
    }

    public List<Candidate> candidates(String language, OwnWord word, int top) {
        return new GuessingService(views)
                .guess(language, word.lemma(), word.pos(), word.features(), top).paradigms().stream()
                        .map(table -> new Candidate(
                                withTable(word, table.pos(), table.features(), table.forms()),
                                table.like(),
                                table.confidence()))
                        .toList();
    }

    /** The word with the table of a known one. Of homonyms, the commonest that has the word's features is taken. */
    public OwnWord inflectedLike(String language, OwnWord word, String model) {
        String known = Limits.query(model);
        List<Lexeme> models =
                views
                        .using(language, open -> open.index()
                                .withLemma(open.index().folding().key(known)))
                        .stream()
                        .filter(lexeme -> lexeme.standing() == Standing.INFLECTED)
                        .filter(lexeme ->
                                word.pos() == null || lexeme.paradigm().pos() == word.pos())
                        .toList();
        if (models.isEmpty()) {
            throw Problem.notFound("no table of forms is known for " + new OwnWord.Key(known, word.pos()));
        }
        Paradigm paradigm = models.stream()
                .filter(lexeme -> lexeme.paradigm().fits(word.lemma()))
                .max(Comparator.comparing((Lexeme lexeme) -> lexeme.lemma().equals(known))
                        .thenComparing(lexeme -> lexeme.paradigm().features().agreesWith(word.features()))
                        .thenComparingLong(Lexeme::count))
                .orElseThrow(() -> Problem.badCall("the endings of " + known + " do not fit " + word.lemma()))
                .paradigm();
        return withTable(word, paradigm.pos(), paradigm.features(), paradigm.forms(word.lemma()));
    }

    /** What the user said of the word outweighs what the table says. */
    private static OwnWord withTable(OwnWord word, @Nullable Pos pos, Features features, List<Form> forms) {
        Pos chosen = word.pos() == null ? pos : word.pos();
        return new OwnWord(word.lemma(), chosen, features.with(word.features()), forms, word.meanings());
    }

    /** The imported headwords whose forms were guessed, least certain first. */
    public Review review(String language, int limit) {
        int most = Limits.results(limit);
        return views.using(
                language,
                open -> new Review(
                        open.code(),
                        new GuessedForms(open.index())
                                .leastCertain(languages.store().importIds(open.code()), most).stream()
                                        .map(lexeme ->
                                                guessed(lexeme, open.index().glosses(lexeme)))
                                        .toList()));
    }

    private static Guessed guessed(Lexeme lexeme, List<Gloss> glosses) {
        return new Guessed(
                lexeme.lemma(),
                lexeme.paradigm().pos(),
                lexeme.paradigm().features(),
                lexeme.certainty(),
                lexeme.paradigm().forms(lexeme.lemma()),
                glosses);
    }
}
