package org.glossator.internal.formats.wordlist;

import java.util.List;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;

/** Gives lemmas, parts of speech and features to a lexicon that has none, by the language's grammar files. */
public final class LexiconTagger {
    private LexiconTagger() {}

    /**
     * The lexicon tagged, or itself if the language has no {@code classes.txt}. Every form comes out, in a table or
     * else as a bare word. The work is done on each reading, and nothing is held between them.
     *
     * @param hints other sources of the language, for their parts of speech, lexical features and counts
     */
    public static Entries tagged(String language, Entries untagged, List<Entries> hints) {
        List<GrammarFile.Line> classLines = GrammarFile.read(language, "classes.txt");
        if (classLines.isEmpty()) {
            return untagged;
        }
        return sink -> {
            Endings endings = new Endings(GrammarFile.read(language, "endings.txt"));
            InflectionClasses classes = new InflectionClasses(classLines, endings);
            // Hints first: their readers need room that the word list would otherwise be taking.
            Hints known = new Hints(hints);
            WordList words = new WordList();
            untagged.readInto(new EntrySink() {
                @Override
                public void accept(Entry entry) {
                    words.add(entry);
                }

                @Override
                public void skipped(String place, String cause) {
                    sink.skipped(place, cause);
                }
            });
            new Tagging(language, endings, classes, words, known).writeTo(sink);
        };
    }
}
