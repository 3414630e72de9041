package org.glossator.internal.fuzz;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A case for each fault that was found by fuzzing, or by reading a parser for faults of the same kind. */
final class KnownFaults {
    private static final int MANY = 50_000;

    /**
     * The target's sample with a text replaced, in the first file that has it.
     *
     * @param refusal part of the message; empty if the input is to be accepted
     */
    record Fault(String target, String old, String replacement, String refusal) {}

    private static final List<Fault> ALL = List.of(
            accepted("import freedict", "a/the", "aa" + "/bb".repeat(MANY)),
            accepted("import freedict", "sth./sb.", "sth." + "/sb.".repeat(MANY)),
            accepted("import freedict", "etw./jdm.", "etw." + "/jdm.".repeat(MANY)),
            accepted("import freedict", "mit ", "mit/".repeat(MANY)),
            accepted("import freedict", "[arch.]", "[a]".repeat(MANY)),
            accepted("import wordnet", "ordered", " ,".repeat(MANY) + "a"),
            accepted("import mueller", "_v.", "_v. \u2039".repeat(MANY)),
            accepted("import dsl", "to talk nonsense", "x\n\tA" + " a".repeat(MANY)),
            accepted("import xdxf", "<sup>1</sup>", "<sup>1111</sup>".repeat(MANY)),
            accepted("import xdxf", "<k>Haus", numbered("<k>a#</k><b>b</b>", MANY / 10) + "<k>Haus"),
            accepted("import tei", "<quote>home</quote>", "<quote>home</quote>".repeat(MANY / 2)),
            accepted(
                    "import tei",
                    "<orth>Haus</orth>",
                    numbered("<orth>a#</orth>", 3000) + "<form type=\"pl\">" + numbered("<orth>b#</orth>", 3000)
                            + "</form>"),
            accepted("import stardict html", "<i>f.</i>", "<i>".repeat(MANY / 2)),
            accepted(
                    "import conllu",
                    "\n\n",
                    numbered("\n1\ta\ta\tNOUN\t_\tGender=G#\t_\t_\t_\t_\n1\tb\ta\tNOUN\t_\tCase=C#\t_\t_\t_\t_", 2000)
                            + "\n\n"),
            refused("import hunspell", "ICONV 1", "ICONV 2147483647", "ICONV declares 2147483647 lines"),
            refused("import hunspell", "NEEDAFFIX X", "AF 2000000000", "AF declares 2000000000 lines"),
            refused("import hunspell", "PFX U Y 1", "PFX U Y", "lacks a field"),
            refused(
                    "import hunspell",
                    "SFX A Y 2\n",
                    "SFX C Y 3000\n" + numbered("SFX C 0 c# q\n", 3000) + "SFX A Y 1002\n"
                            + numbered("SFX A 0 a#/C .\n", 1000),
                    "too many to list"),
            refused(
                    "grammar of morphology",
                    "\nNOUN",
                    "\nNOUN _ a a :_" + ".hard".repeat(30) + "\nNOUN",
                    "spells out more than"),
            refused("grammar of tokens", "\nleading ", "\nleading _ \"\" ", "an item is empty"),
            refused("import hunspell", "[^e]", "</i>".repeat(MANY / 2) + "[^e]", "condition is over 1000 bytes"),
            accepted("import tsv", "word", "İ".repeat(MANY)),
            accepted("import tsv", "word", "Σ".repeat(MANY)),
            accepted("import conllu", "NOUN", "ß".repeat(MANY)),
            accepted("import freedict", "Haus /haʊs/ <neut, n, sg>", "a ".repeat(MANY)),
            refused("cql", "{1,3}", "{99999999999}", "it is too complex"),
            accepted("words of a text", "Don't", "a" + "\u0301".repeat(MANY)),
            accepted("import freedict", "sth./sb.", "sth./sb.a" + "\u0301".repeat(MANY)),
            refused("import hunspell", "UTF-8", "UTF-9", "unknown encoding"),
            refused("manifest", "\"entries\"", "\"other\"", "\"other\" is no known field"),
            refused("manifest", "[ \"glosses\" ]", "[ null ]", "\"order\""),
            refused("manifest", "[ \"en\" ]", "[ null ]", "\"meanings\""),
            refused(
                    "manifest",
                    "\"glosses.tsv\",\n    \"format",
                    "\"" + "a/".repeat(MANY) + "\",\"format",
                    "relative path"),
            accepted("model's parts", "\"label\":0", "\"label\":99"),
            accepted("model's parts", "\"NOUN\"", "\"NAME\""),
            accepted("model's parts", "\"NOUN\"", "null"),
            refused("language code", "Latn", "La\u2028tn", "is not a language code"),
            refused("grammar of meanings", "$1", "$9", "names a group that the pattern lacks"),
            refused("grammar of word building", "\npair ", "\npair NOUN NOUN x ", "'x' is not a number"),
            refused("grammar of tag sets", "\n^SUB", "\n(SUB", "bad regular expression"));

    private KnownFaults() {}

    static List<Fault> of(Target target) {
        return ALL.stream()
                .filter(fault -> fault.target().equals(target.name()))
                .toList();
    }

    private static Fault accepted(String target, String old, String replacement) {
        return refused(target, old, replacement, "");
    }

    private static Fault refused(String target, String old, String replacement, String refusal) {
        return new Fault(target, old, replacement, refusal);
    }

    /** Copies, each with its own number for the {@code #}. */
    private static String numbered(String part, int copies) {
        return IntStream.range(0, copies)
                .mapToObj(number -> part.replace("#", Integer.toString(number)))
                .collect(Collectors.joining());
    }
}
