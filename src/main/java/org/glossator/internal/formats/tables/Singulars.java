package org.glossator.internal.formats.tables;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;

/** A table's nouns so far, by which a row such as "Luchse {pl}, lynxes" is known for the plural of an earlier one. */
final class Singulars implements Closeable {
    private static final int LONGEST_ENDING = 3;
    private static final int MOST_ROWS_OF_A_NOUN = 40;
    private static final Features PLURAL_ONLY = Features.parse("Number=Ptan");

    private final Spool nouns = new Spool();

    Singulars() throws IOException {}

    /** The entry itself or, if both its word and its gloss are like an earlier noun's, that noun with this plural. */
    Entry joined(Entry entry) throws IOException {
        if (entry.senses().isEmpty() || !entry.forms().isEmpty() || !Pos.areAlike(entry.pos(), Pos.NOUN)) {
            return entry;
        }
        String key = Plurals.bare(entry.lemma());
        String gloss = entry.senses().get(0).text();
        if (!entry.features().includes(PLURAL_ONLY)) {
            if (entry.features().get("Gender") != null) {
                nouns.add(key, entry.lemma() + "\t" + entry.features() + "\t" + gloss);
            }
            return entry;
        }
        for (int end = key.length(); end > 1 && end >= key.length() - LONGEST_ENDING; end--) {
            for (String text : nouns.latest(key.substring(0, end), MOST_ROWS_OF_A_NOUN)) {
                String[] noun = text.split("\t", 3);
                if (Letters.sharedStart(Plurals.bare(noun[2]), Plurals.bare(gloss))
                        >= Math.max(3, noun[2].length() - 2)) {
                    return Headword.verbatim(noun[0])
                            .with(new GrammarMarks(Pos.NOUN, Features.parse(noun[1])))
                            .withPlural(entry.lemma())
                            .entry(List.of());
                }
            }
        }
        return entry;
    }

    @Override
    public void close() throws IOException {
        nouns.close();
    }
}
