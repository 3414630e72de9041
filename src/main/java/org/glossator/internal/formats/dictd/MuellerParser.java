package org.glossator.internal.formats.dictd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.jspecify.annotations.Nullable;

/**
 * Mueller's English-Russian articles: homonyms ({@code _II}), parts of speech ({@code 2. _v.}) and senses
 * ({@code 3)}). A sense gives its translations first; its examples begin with the first Latin letter.
 */
final class MuellerParser implements ArticleParser {
    private static final int MAX_GLOSS_WORDS = 6;
    private static final Pattern DIVISION =
            Pattern.compile("(?m)^ +(?:(_[IVX]+)(?![a-z])|(\\d{1,2})\\. |(\\d{1,2})\\))");
    private static final Pattern LABEL = Pattern.compile("_[\\p{L}-]+\\.?");
    private static final Pattern EXAMPLE = Pattern.compile("[A-Za-z=]");
    private static final Pattern LETTERED = Pattern.compile("(?m)^ +[а-я]\\)");
    private static final Pattern OPTIONAL_LETTERS =
            Pattern.compile("(?<=[а-яё])\\(([а-яё]{1,4})\\)|\\(([а-яё]{1,5})\\)(?=[а-яё])");
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?: (?:в|во|на|с|со|к|о|об|от|за|у|из|по|для|над|под"
                    + "|при|до))? (?:кто|ко[гм]\\p{L}*|кем|что|ч[её][гмй]\\p{L}*|чь\\p{L}+|как\\p{L}*|где|куда)-?л\\.| и т\\. ?[пд]\\.| и пр\\.");
    private static final Pattern RUSSIAN = Pattern.compile("[А-яЁё][А-яЁё -]*");
    private static final Pattern NO_TRANSLATION =
            Pattern.compile("^(?:в (?:сложных|сочетани|выражени)|котор|употр|указывает|служит|модальный .* глагол)");
    private static final Map<String, Pos> PARTS_OF_SPEECH = Map.of(
            "_n.", Pos.NOUN,
            "_a.", Pos.ADJ,
            "_v.", Pos.VERB,
            "_adv.", Pos.ADV,
            "_interj.", Pos.INTJ,
            "_prep.", Pos.ADP,
            "_pron.", Pos.PRON,
            "_cj.", Pos.CCONJ,
            "_n-card.", Pos.NUM,
            "_n-ord.", Pos.ADJ);

    @Override
    public List<Entry> parse(String article) {
        int headEnd = article.indexOf('\n');
        // The preface and the appendices are filed under an underscore.
        if (headEnd < 0 || article.startsWith("_")) {
            return List.of();
        }
        Outline outline = new Outline(article.substring(0, headEnd).strip());
        Matcher division = DIVISION.matcher(article);
        int start = headEnd;
        while (division.find(start)) {
            outline.read(article.substring(start, division.start()));
            outline.enter(division);
            start = division.end();
        }
        outline.read(article.substring(start));
        return outline.entries;
    }

    /** Where the reading of one article stands. */
    private static final class Outline {
        private final String headword;
        private final List<Entry> entries = new ArrayList<>();
        private @Nullable Pos pos;
        private int homonyms;
        private int part = 1;
        private int sense = 1;

        Outline(String headword) {
            this.headword = headword;
        }

        void enter(Matcher division) {
            if (division.group(3) != null) {
                sense = Math.max(1, Integer.parseInt(division.group(3)));
                return;
            }
            pos = null;
            sense = 1;
            if (division.group(2) != null) {
                part = Math.max(1, Integer.parseInt(division.group(2)));
            } else {
                part = 1;
                homonyms++;
            }
        }

        void read(String wrapped) {
            String text = GlossText.oneLine(LETTERED.matcher(wrapped).replaceAll(";"));
            List<String> labels = labelsOf(beforeTranslations(text));
            if (pos == null) {
                // The label may follow a list of pronunciations, parted by semicolons.
                String head = GlossText.withoutBrackets(text).split("[а-яё]", 2)[0];
                pos = Stream.concat(labels.stream(), labelsOf(head).stream())
                        .filter(PARTS_OF_SPEECH::containsKey)
                        .findFirst()
                        .map(PARTS_OF_SPEECH::get)
                        .orElse(null);
            }
            if (labels.contains("_p.") || labels.contains("_p-p.") || labels.contains("_pres-p.")) {
                return;
            }
            double weight = 1 / (1 + 0.7 * (sense - 1)) / (1 + 0.4 * (part - 1)) / (homonyms > 1 ? 1.8 : 1);
            if (labels.contains("_pl.") && sense > 1) {
                // The sense is the plural's alone.
                weight /= 2;
            }
            Pos own = labels.contains("_attr.") ? Pos.ADJ : pos;
            entries.add(Entry.headword(headword, own, Features.NONE, senses(text, weight)));
        }
    }

    private static List<String> labelsOf(String text) {
        return LABEL.matcher(text).results().map(MatchResult::group).toList();
    }

    private static String beforeTranslations(String text) {
        return GlossText.withoutBrackets(text).split(";", 2)[0];
    }

    private static List<Sense> senses(String text, double weight) {
        Map<String, Sense> senses = new LinkedHashMap<>();
        // Optional letters are set apart, so that they outlast the notes in brackets.
        String marked = OPTIONAL_LETTERS.matcher(text).replaceAll("‹$1$2›");
        int place = 0;
        for (String group : GlossText.withoutBrackets(marked).split(";", -1)) {
            UsageLabels labels = UsageLabels.among(String.join(" ", labelsOf(group)));
            String plain = GlossText.oneLine(LABEL.matcher(group).replaceAll(""));
            if (EXAMPLE.matcher(plain).find()) {
                break;
            }
            for (String item : plain.split(",", -1)) {
                String bare = PLACEHOLDER.matcher(item).replaceAll("").replaceAll("[\"!?]", "");
                for (String spelling : spellings(GlossText.oneLine(bare))) {
                    if (isTranslation(spelling)) {
                        senses.putIfAbsent(
                                spelling,
                                new Sense(
                                        spelling,
                                        weight * labels.centrality() / (1 + 0.25 * place),
                                        1,
                                        labels.note(),
                                        null,
                                        null));
                    }
                }
                place += item.isBlank() ? 0 : 1;
            }
        }
        return List.copyOf(senses.values());
    }

    private static List<String> spellings(String item) {
        return item.contains("‹")
                ? List.of(item.replaceAll("‹[^‹›]*+›", ""), item.replaceAll("[‹›]", ""))
                : List.of(item);
    }

    private static boolean isTranslation(String text) {
        return RUSSIAN.matcher(text).matches()
                && GlossText.wordCount(text) <= MAX_GLOSS_WORDS
                && !NO_TRANSLATION.matcher(text).find();
    }
}
