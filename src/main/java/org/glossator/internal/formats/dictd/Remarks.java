package org.glossator.internal.formats.dictd;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a FreeDict article adds to its translations, which hints at how central its sense is. */
record Remarks(int examples, int synonyms, List<String> references) {
    private static final Pattern LINK = Pattern.compile("\\{([^{}]*)}");

    static Remarks of(List<String> lines) {
        int examples = 0;
        int synonyms = 0;
        List<String> references = new ArrayList<>();
        for (String line : lines) {
            String text = line.startsWith(" ") ? line.stripLeading() : "";
            if (text.startsWith("\"")) {
                examples++;
            } else if (text.startsWith("Synonym")) {
                synonyms += links(text).size();
            } else if (text.startsWith("see:")) {
                references.addAll(links(text));
            }
        }
        return new Remarks(examples, synonyms, references);
    }

    /**
     * 1 for an article with no remarks. Main senses gather examples and references; a sense that is shared with
     * synonyms is often mainly theirs, and so are its references.
     */
    double prominence() {
        double ownReferences = references.size() / (1.0 + synonyms);
        return (1 + Math.log1p(examples) + 0.4 * Math.log1p(ownReferences)) / (1 + 0.3 * Math.log1p(synonyms));
    }

    private static List<String> links(String line) {
        List<String> links = new ArrayList<>();
        Matcher link = LINK.matcher(line);
        while (link.find()) {
            links.add(link.group(1));
        }
        return links;
    }
}
