package org.glossator.internal.analysis.senses;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.glossator.internal.analysis.foreign.Names;
import org.glossator.internal.analysis.proposal.Completer;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Romanisation;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Lazy;

/** Gives a name that no dictionary has its English form or else its Latin letters, with the kind of name as a note. */
final class NameMeanings implements Completer {
    static final String COUNTRIES = "cldr";
    static final String ROMANISATION = "romanisation";

    // Set on held-out entries; see docs/methods/meanings.md.
    private static final double LEAST_EVIDENCE = 11;
    private static final double HIGHEST_COST = 4;

    /** A shorter name is often spelt like some word by accident. */
    private static final int SHORTEST_ORDINARY = 5;

    private final LexiconView index;
    private final English english;
    private final boolean isWanted;
    private final Lazy<Romanisation> romanisation;
    private final Lazy<Countries> countries;

    NameMeanings(LexiconView index, English english) {
        this.index = index;
        this.english = english;
        isWanted = Translations.areWanted(index);
        romanisation = new Lazy<>(() -> new Romanisation(index.language()));
        countries = new Lazy<>(() ->
                index.modelLayer().memo().get(Countries.class, () -> new Countries(index.language(), index.folding())));
    }

    @Override
    public Proposal complete(Proposal name, Inquiry inquiry) {
        if (!isWanted || !isName(name) || name.glosses().stream().anyMatch(Translations::isEnglish)) {
            return name;
        }
        String key = index.folding().key(name.lemma());
        String country = isOfPerson(name.features()) ? null : countries.get().named(key);
        if (country != null) {
            Gloss gloss = Gloss.guess(country, English.CODE, COUNTRIES).noted("country");
            return Translations.guessed(name, List.of(gloss), index.language(), "the English name of the country");
        }
        String latin = romanisation.get().of(name.lemma());
        if (latin == null || latin.isEmpty()) {
            return name;
        }
        String kind = kind(name.features());
        Gloss written = Gloss.guess(latin, English.CODE, ROMANISATION).noted(kind);
        List<Gloss> ordinary = ofOrdinaryWord(name, inquiry);
        if (!ordinary.isEmpty()) {
            return Translations.guessed(
                    name,
                    Stream.concat(ordinary.stream(), Stream.of(written.inSense(0)))
                            .toList(),
                    index.language(),
                    "meaning guessed from the same word without its capital");
        }
        if (latin.equals(name.lemma())) {
            return Translations.guessed(name, List.of(written), index.language(), "a name, which English keeps");
        }
        return inEnglish(name, key, latin)
                .map(text -> Translations.guessed(
                        name,
                        List.of(
                                Gloss.guess(text, English.CODE, InternationalWords.SOURCE)
                                        .noted(kind),
                                written),
                        index.language(),
                        "the English name that is spelt like it"))
                .orElseGet(() ->
                        Translations.guessed(name, List.of(written), index.language(), "the name in Latin letters"));
    }

    /** Word lists give no part of speech, but a capital tells a name unless every noun has one. */
    private boolean isName(Proposal word) {
        boolean isCapitalisedWord = word.kind() == Kind.HEADWORD
                && word.pos() == null
                && Letters.isCapitalised(word.lemma())
                && !Names.capitalisesNouns(index);
        return isCapitalisedWord
                || (word.kind() != Kind.FOREIGN && (word.pos() == Pos.PROPN || word.kind() == Kind.NAME));
    }

    /** Луната and Южна are ordinary words with a capital, which their Latin letters would not explain. */
    private static List<Gloss> ofOrdinaryWord(Proposal name, Inquiry inquiry) {
        boolean isSurelyName = name.features().get("NameType") != null || (name.isListed() && name.pos() != null);
        if (isSurelyName || name.form().length() < SHORTEST_ORDINARY || Letters.isAllCapitals(name.form())) {
            return List.of();
        }
        return inquiry.listed(Letters.lower(name.form())).stream()
                .filter(word -> word.isListed() && !Letters.isCapitalised(word.lemma()))
                .limit(1)
                .flatMap(word -> Translations.ofFirstSense(word.glosses()).stream())
                .limit(2)
                .map(Gloss::borrowed)
                .toList();
    }

    /** Clinton for Клинтън, which romanisation would make Klintan. */
    private Optional<String> inEnglish(Proposal name, String key, String latin) {
        if (!Cognates.isPlain(key)
                || Letters.isAllCapitals(name.lemma())
                || "Pat".equals(name.features().get("NameType"))) {
            return Optional.empty();
        }
        return english.ask(words -> cognate(Cognates.of(index), key, latin, words));
    }

    static Optional<String> cognate(Cognates cognates, String key, String latin, LexiconView english) {
        if (english.withLemma(Letters.lower(latin)).stream().anyMatch(lexeme -> latin.equals(lexeme.lemma()))) {
            return Optional.empty();
        }
        return cognates.listed(key, Pos.PROPN, cognates.spellings(key, Pos.PROPN), english)
                .filter(match -> match.letters() - match.cost() >= LEAST_EVIDENCE && match.cost() <= HIGHEST_COST)
                .map(Cognates.Match::english);
    }

    private static boolean isOfPerson(Features features) {
        return "Anim".equals(features.get("Animacy")) || "Giv".equals(features.get("NameType"));
    }

    private static String kind(Features features) {
        String gender = Objects.requireNonNullElse(features.get("Gender"), "");
        return switch (Objects.requireNonNullElse(features.get("NameType"), "")) {
            case "Giv" -> (gender.equals("Masc") ? "male " : gender.equals("Fem") ? "female " : "") + "given name";
            case "Sur" -> "surname";
            case "Pat" -> "patronymic";
            case "Geo" -> "place";
            case "Com" -> "organization";
            default -> "name";
        };
    }
}
