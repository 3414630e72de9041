package org.glossator.internal.formats.hunspell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.store.DataOutput;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.EntrySink;

/**
 * A Hunspell dictionary whose forms are too many to list. Its entries are the stems that stand alone; the index keeps
 * its files, and an {@link AffixStripper} reads any other form when it is asked.
 */
public record HunspellStems(Path aff, Path dic) implements Entries {
    private static final Pattern AFFIX_RULE = Pattern.compile("(?md)^[PS]FX[ \\t].*");
    private static final Pattern DIRECTIVE = Pattern.compile("(?md)^(?:SET|FLAG)[ \\t].*");

    @Override
    public void readInto(EntrySink sink) throws IOException {
        new HunspellReader(aff, dic, text -> AFFIX_RULE.matcher(tidied(text)).replaceAll("")).readInto(sink);
    }

    /** As {@link AffixStripper#read} takes them. */
    public void writeFiles(DataOutput out) throws IOException {
        byte[] affixes =
                tidied(Files.readString(aff, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1);
        for (byte[] file : List.of(affixes, Files.readAllBytes(dic))) {
            out.writeVInt(file.length);
            out.writeBytes(file, file.length);
        }
    }

    /** Lucene wants SET and FLAG once each and near the top, which the Arabic dictionary does not grant. */
    private static String tidied(String affixes) {
        String unmarked = affixes.replaceFirst("^\u00ef\u00bb\u00bf", "");
        String directives = DIRECTIVE
                .matcher(unmarked)
                .results()
                .map(directive -> directive.group().strip() + "\n")
                .distinct()
                .collect(Collectors.joining());
        return directives + DIRECTIVE.matcher(unmarked).replaceAll("");
    }
}
