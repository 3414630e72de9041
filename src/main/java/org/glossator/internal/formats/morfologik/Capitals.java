package org.glossator.internal.formats.morfologik;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import morfologik.fsa.FSATraversal;
import morfologik.fsa.MatchResult;
import morfologik.stemming.Dictionary;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Gives names and abbreviations their capitals back, where a dictionary has them in small letters. */
final class Capitals {
    private static final List<UnaryOperator<String>> WAYS =
            List.of(Capitals::eachPartCapitalised, Letters::capitalised, Capitals::inCapitals);
    private static final List<UnaryOperator<String>> WAYS_OF_ABBREVIATIONS = List.of(Capitals::inCapitals);

    private final @Nullable Dictionary speller;
    private final Respellings respellings;
    private final Predicate<String> isPersonalName;

    Capitals(@Nullable Dictionary speller, Respellings respellings, Predicate<String> isPersonalName) {
        this.speller = speller;
        this.respellings = respellings;
        this.isPersonalName = isPersonalName;
    }

    /** A noun that the speller knows as a name becomes one; a word for a person, as леди, stays a noun too. */
    List<Entry> restore(Entry entry) {
        String lemma = entry.lemma();
        if (!lemma.equals(Letters.lower(lemma))) {
            return List.of(entry);
        }
        if (entry.pos() == Pos.PROPN) {
            return List.of(name(entry, Capitals::eachPartCapitalised));
        }
        if (entry.pos() == Pos.NOUN) {
            for (UnaryOperator<String> way : entry.features().get("Abbr") == null ? WAYS : WAYS_OF_ABBREVIATIONS) {
                if (isSpelt(way.apply(lemma)) && hasCapitalsOfItsOwn(entry, way)) {
                    return isAnimate(entry) ? List.of(entry, name(entry, way)) : List.of(name(entry, way));
                }
            }
        }
        return List.of(entry);
    }

    /** The speller has Машина because of a surname, but Киевом only because of the city. */
    private boolean hasCapitalsOfItsOwn(Entry entry, UnaryOperator<String> way) {
        return entry.forms().stream()
                .anyMatch(form -> isSpelt(way.apply(form.form())) && !isPersonalName.test(form.form()));
    }

    private static boolean isAnimate(Entry entry) {
        return "Anim".equals(entry.features().get("Animacy"));
    }

    private static String inCapitals(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    private static Entry name(Entry entry, UnaryOperator<String> way) {
        List<Form> forms = entry.forms().stream()
                .map(form -> new Form(way.apply(form.form()), form.features()))
                .toList();
        return Entry.inflected(way.apply(entry.lemma()), Pos.PROPN, entry.features(), forms);
    }

    /** Short parts in the middle are joining words: Ростов-на-Дону. */
    private static String eachPartCapitalised(String word) {
        if (word.indexOf('-') < 0) {
            return Letters.capitalised(word);
        }
        return Letters.capitalised(Arrays.stream(word.split("-", -1))
                .map(part -> part.length() > 2 || word.endsWith("-" + part) ? Letters.capitalised(part) : part)
                .collect(Collectors.joining("-")));
    }

    private boolean isSpelt(String word) {
        return isListed(word) || isListed(respellings.plain(word));
    }

    private boolean isListed(String word) {
        if (speller == null) {
            return false;
        }
        boolean classed = speller.metadata.isFrequencyIncluded();
        String key = classed ? word + speller.metadata.getSeparatorAsChar() : word;
        MatchResult match = new FSATraversal(speller.fsa)
                .match(key.getBytes(speller.metadata.getDecoder().charset()));
        return match.kind == (classed ? MatchResult.SEQUENCE_IS_A_PREFIX : MatchResult.EXACT_MATCH);
    }
}
