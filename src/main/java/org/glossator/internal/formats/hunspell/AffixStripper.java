package org.glossator.internal.formats.hunspell;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.TimeoutPolicy;
import org.apache.lucene.store.DataInput;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Letters;

/**
 * Leads from a form to its stems by Lucene's Hunspell stemmer, and from a stem to the lemmas that dictionaries may cite
 * for it by the language's {@code stems.txt}. Safe for many threads.
 */
public final class AffixStripper {
    static final String FILE = "stems.txt";
    static final String ANYWHERE = "cut-anywhere";
    private static final int LONGEST_WORD = 100;
    private static final int SHORTEST_STEM = 2;

    private final Hunspell hunspell;
    private final List<Rule> rules = new ArrayList<>();
    private boolean cutsAnywhere;

    /** The pattern matches the stem, a plus sign, and the letters that follow the stem in the word. */
    private record Rule(Pattern pattern, String lemma) {}

    /** A lemma that a form leads to; one that a rule made is no word unless a dictionary has it. */
    public record Root(String lemma, int lettersStripped, boolean isByRule) {}

    private AffixStripper(Dictionary dictionary, String language) {
        hunspell = new Hunspell(dictionary, TimeoutPolicy.NO_TIMEOUT, () -> {});
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            if (line.cell(0).equals(ANYWHERE)) {
                cutsAnywhere = true;
            } else {
                Pattern pattern = line.pattern(0);
                rules.add(new Rule(pattern, line.replacement(1, pattern)));
            }
        }
    }

    public static AffixStripper read(DataInput in, String language) throws IOException {
        InputStream affixes = file(in);
        return new AffixStripper(HunspellReader.parse(affixes, file(in), "the index's affixes and stems"), language);
    }

    private static InputStream file(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readVInt()];
        in.readBytes(bytes, 0, bytes.length);
        return new ByteArrayInputStream(bytes);
    }

    /** None for a word that the dictionary does not allow. */
    public Set<Root> roots(String word) {
        Set<Root> roots = new LinkedHashSet<>();
        List<String> stems = word.length() > LONGEST_WORD ? List.of() : hunspell.getRoots(word);
        if (cutsAnywhere && !stems.isEmpty()) {
            String small = Letters.lower(word);
            for (int at = SHORTEST_STEM; at <= small.length(); at++) {
                addByRules(small.substring(0, at), small, roots);
            }
            return roots;
        }
        for (String given : stems) {
            // Lucene leaves the colon of st: on the lemma of an irregular stem.
            String stem = given.startsWith(":") ? given.substring(1) : given;
            roots.add(new Root(stem, Math.max(0, word.length() - stem.length()), false));
            addByRules(stem, word, roots);
        }
        return roots;
    }

    private void addByRules(String stem, String word, Set<Root> roots) {
        String cut = stem + "+" + (word.startsWith(stem) ? word.substring(stem.length()) : "");
        for (Rule rule : rules) {
            Matcher match = rule.pattern().matcher(cut);
            if (match.matches()) {
                StringBuilder lemma = new StringBuilder();
                match.appendReplacement(lemma, rule.lemma());
                roots.add(new Root(lemma.toString(), Math.max(0, word.length() - stem.length()), true));
            }
        }
    }
}
