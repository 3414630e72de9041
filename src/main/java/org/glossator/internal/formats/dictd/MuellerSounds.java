package org.glossator.internal.formats.dictd;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Transcriptions;

/** The transcriptions in Mueller's articles, of any homonym or form. They can only bear out another source's. */
final class MuellerSounds implements ArticleParser {
    private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]а-я]++)]");

    @Override
    public List<Entry> parse(String article) {
        Stream<String> sounds = BRACKETS.matcher(article)
                .results()
                .flatMap(found -> Stream.of(found.group(1).split("[,;]", -1)))
                .map(text -> "/" + inIpa(text.strip()) + "/");
        String headword = article.lines().findFirst().orElse("").strip();
        return List.of(Entry.word(headword, 0).with(Detail.IPA, Transcriptions.joined(Transcriptions.broad(sounds))));
    }

    /** Debian's copy has other letters for some of the book's. */
    private static String inIpa(String text) {
        return text.replace('↗', 'ˈ')
                .replace('↘', 'ˌ')
                .replace(':', 'ː')
                .replace('ɜ', 'ə')
                .replace('ɘ', 'ɔ')
                .replace("ʊː", "uː");
    }
}
