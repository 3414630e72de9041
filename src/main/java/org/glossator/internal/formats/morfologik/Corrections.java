package org.glossator.internal.formats.morfologik;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.formats.lexemes.LexemeTable;
import org.glossator.internal.formats.lexemes.Tag;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Brings a Morfologik dictionary's closed classes into line with the treebanks, by {@code corrections.txt}. */
final class Corrections {
    static final String FILE = "corrections.txt";

    /**
     * One word of a line, written {@code form,form/lemma>newLemma}.
     *
     * @param from the part of speech that the dictionary gives, or null for forms that it lacks
     * @param to no part of speech drops the word
     * @param forms none stands for every form
     */
    record Rule(
            @Nullable Pos from, List<Pos> to, Features features, List<String> forms, String lemma, String newLemma) {}

    private final List<Rule> additions = new ArrayList<>();
    private final Map<String, List<Rule>> changes = new HashMap<>();

    Corrections(String language) {
        for (Rule rule : rules(language)) {
            List<Rule> kind =
                    rule.from() == null ? additions : changes.computeIfAbsent(rule.lemma(), key -> new ArrayList<>());
            kind.add(rule);
        }
    }

    static List<Rule> rules(String language) {
        List<Rule> rules = new ArrayList<>();
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            Pos from = line.cell(0).equals("+") ? null : Pos.parse(line.cell(0));
            List<Pos> to = line.cell(1).equals("-")
                    ? List.of()
                    : Arrays.stream(line.cell(1).split(",")).map(Pos::parse).toList();
            Features features = Features.parse(line.cell(2));
            for (String word : line.cellsFrom(3)) {
                int slash = word.indexOf('/');
                List<String> forms =
                        slash < 0 ? List.of() : List.of(word.substring(0, slash).split(","));
                String[] lemmas = word.substring(slash + 1).split(">", -1);
                rules.add(new Rule(from, to, features, forms, lemmas[0], lemmas[lemmas.length - 1]));
            }
        }
        return rules;
    }

    /** Files a form of the dictionary as the first rule that fits it says, or else as it is. */
    void file(String lemma, String form, Tag tag, LexemeTable table) {
        for (Rule rule : changes.getOrDefault(lemma, List.of())) {
            if (rule.from() == tag.pos()
                    && (rule.forms().isEmpty() || rule.forms().contains(form))) {
                for (Pos pos : rule.to()) {
                    table.add(rule.newLemma(), form, Tag.of(pos, carriedOver(tag, pos, rule)));
                }
                return;
            }
        }
        table.add(lemma, form, tag);
    }

    /** A closed class has no degrees of comparison, though the dictionary may have taken the word for an adjective. */
    private static Features carriedOver(Tag tag, Pos pos, Rule rule) {
        return tag.features()
                .only(name -> pos.isOpen() || !name.equals("Degree"))
                .with(rule.features());
    }

    void addMissingWords(LexemeTable table) {
        for (Rule rule : additions) {
            for (Pos pos : rule.to()) {
                for (String form : rule.forms().isEmpty() ? List.of(rule.lemma()) : rule.forms()) {
                    table.add(rule.lemma(), form, Tag.of(pos, rule.features()));
                }
            }
        }
    }
}
