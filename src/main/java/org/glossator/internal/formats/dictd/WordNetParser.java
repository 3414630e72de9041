package org.glossator.internal.formats.dictd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;

/** WordNet's articles: numbered definitions under each part of speech, the commonest first. */
final class WordNetParser implements ArticleParser {
    private static final Pattern SENSE = Pattern.compile("(?m)^ {4}(?:(n|v|adj|adv) )?(\\d{1,3}): ");
    private static final Pattern EXAMPLES_OR_LINKS =
            Pattern.compile("(?:^|[;:,] ?)(?:e\\.g\\.,? )?\"|\\[(?:syn|ant|also):");
    private static final Pattern LABEL = Pattern.compile("^\\([^()]*\\)[;:]? (?=\\S)");
    private static final Pattern LOOSE_END = Pattern.compile("(?<![ ;:,])[ ;:,]++$");
    private static final Pattern BROKEN_AT_HYPHEN = Pattern.compile("(?<=\\p{L}-)\\R +");
    private static final Map<String, Pos> PARTS_OF_SPEECH =
            Map.of("n", Pos.NOUN, "v", Pos.VERB, "adj", Pos.ADJ, "adv", Pos.ADV);

    @Override
    public List<Entry> parse(String article) {
        String headword = article.lines().findFirst().orElse("").strip();
        Map<Pos, List<Sense>> senses = new LinkedHashMap<>();
        Matcher sense = SENSE.matcher(article);
        Pos pos = Pos.X;
        boolean more = sense.find();
        while (more) {
            if (sense.group(1) != null) {
                pos = PARTS_OF_SPEECH.getOrDefault(sense.group(1), Pos.X);
            }
            int start = sense.end();
            more = sense.find();
            String text = definition(article.substring(start, more ? sense.start() : article.length()), pos);
            if (!text.isEmpty()) {
                List<Sense> list = senses.computeIfAbsent(pos, unused -> new ArrayList<>());
                list.add(new Sense(text, 1.0 / (1 + list.size())));
            }
        }
        List<Entry> entries = new ArrayList<>();
        senses.forEach((part, list) -> entries.add(Entry.headword(headword, part, Features.NONE, list)));
        return entries;
    }

    private static String definition(String wrapped, Pos pos) {
        String text = GlossText.oneLine(BROKEN_AT_HYPHEN.matcher(wrapped).replaceAll(""));
        Matcher rest = EXAMPLES_OR_LINKS.matcher(text);
        text = LABEL.matcher(rest.find() ? text.substring(0, rest.start()) : text)
                .replaceFirst("");
        text = LOOSE_END.matcher(text).replaceFirst("").replace('`', '\'');
        return pos == Pos.VERB && text.startsWith("to ") ? text.substring("to ".length()) : text;
    }
}
