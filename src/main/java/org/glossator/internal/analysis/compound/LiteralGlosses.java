package org.glossator.internal.analysis.compound;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.glossator.internal.analysis.foreign.Script;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.analysis.senses.English;
import org.glossator.internal.analysis.senses.Translations;
import org.glossator.internal.analysis.senses.Wording;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Source;
import org.jspecify.annotations.Nullable;

/** Translates a compound by the first sense of each part: Zeitungsregal is "newspaper shelf". */
final class LiteralGlosses {
    private static final int MOST_WORDS = 3;
    private static final int MOST_SENSES = 2;
    private static final Pattern AWAITS_OBJECT = Pattern.compile(".* (?:of|in|to|by|for|with|from|on)");

    /** Which translation of the first part goes with which of the head, likeliest pair first. */
    private static final int[][] PAIRS = {{0, 0}, {0, 1}, {1, 0}};

    private final LexiconView index;
    private final Wording wording;
    private final boolean hasCore;

    LiteralGlosses(LexiconView index, Wording wording) {
        this.index = index;
        this.wording = wording;
        hasCore = index.about().sources().stream().anyMatch(source -> source.role() == Source.Role.CORE);
    }

    /** None unless both parts have a meaning. */
    List<Gloss> of(FirstPart first, Proposal firstWord, Proposal head) {
        List<Gloss> ofHead = bound("-" + head.lemma(), true).orElseGet(() -> reliable(head));
        String target = ofHead.isEmpty() ? English.CODE : ofHead.get(0).language();
        if (target.equals(index.language()) && English.is(target) && !ofHead.isEmpty()) {
            // Definitions do not join into a phrase, but the parts themselves are words that the reader knows.
            return List.of(Gloss.guess(firstWord.lemma() + " " + head.lemma(), target, Translations.COMPOUNDING));
        }
        if (target.equals(index.language())) {
            return List.of();
        }
        List<String> heads = brief(ofHead, target).stream()
                // A particle cannot be added to a phrase that may have one already.
                .filter(text -> head.pos() != Pos.VERB || !text.contains(" "))
                .map(text -> English.is(target) ? asHead(text, head) : text)
                .toList();
        return joined(firsts(first, firstWord, target), heads, head.pos(), target);
    }

    /** With a head that is a dictionary's combining form, such as -вед. */
    List<Gloss> of(FirstPart first, Proposal firstWord, List<Gloss> head) {
        return joined(firsts(first, firstWord, English.CODE), brief(head, English.CODE), null, English.CODE);
    }

    /** The glosses of a combining form, which say what a word means in compounds: Haupt- is "main", and not "head". */
    Optional<List<Gloss>> bound(String entry, boolean matchesCase) {
        return index.withLemma(index.folding().key(entry)).stream()
                .filter(lexeme -> !matchesCase || lexeme.lemma().equals(entry))
                .filter(lexeme -> lexeme.paradigm().pos() == Pos.X)
                .map(index::glosses)
                .filter(glosses -> glosses.stream().anyMatch(Translations::isEnglish))
                .findFirst();
    }

    private List<String> firsts(FirstPart first, Proposal word, String target) {
        String entry = first.text() + (first.isHyphenated() ? "" : FirstPart.HYPHEN);
        List<String> texts = brief(bound(entry, false).orElse(List.of()), target);
        if (!texts.isEmpty()) {
            return texts;
        }
        texts = brief(reliable(word), target);
        if (texts.isEmpty()) {
            boolean isName =
                    first.isHyphenated() && !word.isListed() && word.lemma().matches("[A-Z][a-z]+");
            return isName || isLabel(word.lemma()) ? List.of(word.lemma()) : List.of();
        }
        return word.pos() == Pos.VERB && English.is(target)
                ? texts.stream().map(text -> inflected("{ing}", text)).toList()
                : texts;
    }

    /** Only the core puts senses in order of frequency; a large dictionary's first of several is a gamble. */
    private List<Gloss> reliable(Proposal part) {
        Lexeme lexeme = part.lexeme();
        List<Gloss> glosses = part.glosses();
        boolean isGamble = hasCore
                && lexeme != null
                && !index.isTrusted(lexeme)
                && glosses.stream()
                                .filter(gloss -> !gloss.language().equals(index.language()))
                                .map(Gloss::sense)
                                .distinct()
                                .count()
                        > MOST_SENSES;
        return isGamble ? List.of() : glosses;
    }

    /** USB and 3D stand for themselves, and so do Latin letters in a word of another script. */
    private boolean isLabel(String word) {
        return word.matches("[A-Z0-9]+")
                || (word.matches("[A-Za-z0-9]+") && !Script.of(index).isUsedFor(word));
    }

    private List<String> brief(List<Gloss> glosses, String language) {
        List<Gloss> usable = glosses.stream()
                .filter(gloss -> gloss.language().equals(language))
                .toList();
        return usable.stream()
                .filter(gloss -> Objects.equals(gloss.sense(), usable.get(0).sense()))
                .map(gloss -> wording.bare(gloss.text()))
                .filter(text -> !text.isEmpty() && text.split(" +", -1).length <= MOST_WORDS)
                .distinct()
                .toList();
    }

    /** A participle has the glosses of its verb. */
    private String asHead(String gloss, Proposal head) {
        Features features = head.features();
        Lexeme verb = head.lexeme();
        if (!"Part".equals(features.get("VerbForm"))
                || verb == null
                || verb.paradigm().pos() != Pos.VERB) {
            return gloss;
        }
        boolean isActive = "Pres".equals(features.get("Tense")) && !"Pass".equals(features.get("Voice"));
        return head.pos() == Pos.VERB ? gloss : FirstPart.HYPHEN + inflected(isActive ? "{ing}" : "{ed}", gloss);
    }

    private String inflected(String pattern, String verb) {
        return Objects.requireNonNullElse(wording.fill(pattern, verb), verb);
    }

    private static List<Gloss> joined(List<String> firsts, List<String> heads, @Nullable Pos pos, String target) {
        return Arrays.stream(PAIRS)
                .filter(pair -> pair[0] < firsts.size() && pair[1] < heads.size())
                .map(pair -> English.is(target)
                        ? phrase(firsts.get(pair[0]), heads.get(pair[1]), pos)
                        // Only English makes a phrase of two bare words.
                        : firsts.get(pair[0]) + " + " + heads.get(pair[1]))
                .distinct()
                .map(text -> Gloss.guess(text, target, Translations.COMPOUNDING))
                .toList();
    }

    private static String phrase(String first, String head, @Nullable Pos pos) {
        if (first.endsWith(FirstPart.HYPHEN) || head.startsWith(FirstPart.HYPHEN)) {
            return (first + head).replace("--", FirstPart.HYPHEN);
        }
        return pos == Pos.VERB || AWAITS_OBJECT.matcher(head).matches() ? head + " " + first : first + " " + head;
    }
}
