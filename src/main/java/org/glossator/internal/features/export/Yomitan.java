package org.glossator.internal.features.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.NumberedSense;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.SenseText;

/** Writes a Yomitan dictionary of format 3: a term for each lemma, and one for each form that points to it. */
final class Yomitan {
    private static final int TERMS_A_BANK = 10_000;
    private static final ObjectMapper JSON = new ObjectMapper().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private final Contents contents;
    private final ZipOutputStream zip;
    private final List<List<Object>> bank = new ArrayList<>();
    private final Map<Features, String> descriptions = new HashMap<>();
    private final Set<String> tags = new LinkedHashSet<>();
    private final Map<String, Features> degrees = new LinkedHashMap<>();
    private int banks;

    private Yomitan(Contents contents, ZipOutputStream zip) {
        this.contents = contents;
        this.zip = zip;
        for (GrammarFile.Line affix : GrammarFile.read(contents.language(), "affixes.txt")) {
            if (affix.cell(0).endsWith("*") && affix.cell(2).startsWith("Degree=")) {
                degrees.put(affix.cell(0).replace("*", ""), Features.parse(affix.cell(2)));
            }
        }
    }

    static Exporter.Written write(Contents contents, Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            return new Yomitan(contents, zip).write();
        }
    }

    private Exporter.Written write() throws IOException {
        writeCredits();
        writeJson("index.json", index());
        int sequence = 0;
        long headwords = 0;
        long forms = 0;
        for (Lexeme lexeme : contents.lexemes().toList()) {
            boolean glossed = addLemma(lexeme, ++sequence);
            headwords += glossed ? 1 : 0;
            // With no term of ours, a form still leads to the lemma in the reader's other dictionaries.
            String grammar = glossed ? "" : labels(lexeme);
            for (Map.Entry<String, Set<Features>> form :
                    spellings(lexeme, glossed).entrySet()) {
                // Yomitan shows the terms of one sequence as one entry, and groups none whose number is negative.
                add(List.of(form.getKey(), "", grammar, "", 0, pointers(lexeme, form.getValue()), -sequence, ""));
                forms++;
            }
        }
        endBank();
        writeJson(
                "tag_bank_1.json",
                tags.stream()
                        .map(tag -> List.of(tag, "partOfSpeech", 0, tag, 0))
                        .toList());
        return new Exporter.Written(headwords, forms, 0);
    }

    /** First and not compressed, so that the signature stands at the top of the file as in the other formats. */
    private void writeCredits() throws IOException {
        zip.setLevel(Deflater.NO_COMPRESSION);
        zip.putNextEntry(new ZipEntry("CREDITS.txt"));
        zip.write((String.join("\n", contents.credits()) + "\n").getBytes(UTF_8));
        zip.closeEntry();
        zip.setLevel(Deflater.DEFAULT_COMPRESSION);
    }

    private Map<String, Object> index() {
        Map<String, Object> index = new LinkedHashMap<>();
        index.put("title", contents.title());
        index.put("revision", LocalDate.now(ZoneOffset.UTC).toString());
        index.put("format", 3);
        index.put("sequenced", true);
        index.put("attribution", String.join("\n", contents.credits()));
        String language = contents.language().split("-", 2)[0];
        if (language.matches("[a-z]{2,3}")) {
            index.put("sourceLanguage", language);
        }
        contents.glossLanguage().ifPresent(code -> index.put("targetLanguage", code));
        return index;
    }

    /** With the degrees that are written as a prefix, such as по- and най-, which no table lists. */
    private Map<String, Set<Features>> spellings(Lexeme lexeme, boolean glossed) {
        Map<String, Set<Features>> spellings = contents.spellings(lexeme);
        Pos pos = lexeme.paradigm().pos();
        if (glossed
                && (pos == Pos.ADJ || pos == Pos.ADV)
                && lexeme.lemma().codePoints().allMatch(Character::isLetter)) {
            degrees.forEach(
                    (prefix, degree) -> lexeme.paradigm().forms(lexeme.lemma()).forEach(form -> spellings
                            .computeIfAbsent(prefix + form.form(), key -> new LinkedHashSet<>())
                            .add(form.features().with(degree))));
        }
        return spellings;
    }

    private String labels(Lexeme lexeme) {
        List<String> labels = List.of(Contents.grammar(lexeme).split(",? ", -1));
        tags.addAll(labels);
        return String.join(" ", labels);
    }

    /** Yomitan undoes an inflection by its own rules only for a term that names their class; v holds phrasal verbs. */
    private static String rules(Lexeme lexeme) {
        Pos pos = Objects.requireNonNullElse(lexeme.paradigm().pos(), Pos.X);
        return switch (pos) {
            case VERB, AUX -> "v";
            case NOUN, PROPN -> "n";
            case ADJ -> "adj";
            case ADV -> "adv";
            case X -> lexeme.lemma().contains(" ") ? "v n" : "";
            default -> "";
        };
    }

    /** False for a word with no meaning, which gets no term. */
    private boolean addLemma(Lexeme lexeme, int sequence) throws IOException {
        // Yomitan lists a term's definitions itself, so they get no numbers.
        List<String> senses = NumberedSense.of(contents.glosses(lexeme)).stream()
                .map(sense -> Contents.oneLine(SenseText.unnumbered(sense)))
                .toList();
        if (senses.isEmpty()) {
            return false;
        }
        List<Object> meanings = new ArrayList<>(senses);
        String headline = contents.headline(lexeme);
        // Yomitan heads a term with its text and reading alone.
        if (!Letters.withoutStress(headline).equals(lexeme.lemma())) {
            meanings.add(
                    0,
                    Map.of(
                            "type",
                            "structured-content",
                            "content",
                            Map.of("tag", "span", "style", Map.of("fontWeight", "bold"), "content", headline)));
        }
        add(List.of(
                lexeme.lemma(),
                Objects.requireNonNullElse(lexeme.stressed(), ""),
                labels(lexeme),
                rules(lexeme),
                Math.round(Math.log1p((double) lexeme.count())),
                meanings,
                sequence,
                ""));
        return true;
    }

    private List<List<Object>> pointers(Lexeme lexeme, Set<Features> cells) {
        return cells.stream()
                .map(cell -> descriptions.computeIfAbsent(cell, FeatureNames::describe))
                .distinct()
                .map(cell -> Contents.isGuessed(lexeme) ? List.of(cell, "guessed") : List.of(cell))
                .map(rules -> List.<Object>of(lexeme.lemma(), rules))
                .toList();
    }

    private void add(List<Object> term) throws IOException {
        if (bank.size() == TERMS_A_BANK) {
            endBank();
        }
        bank.add(term);
    }

    private void endBank() throws IOException {
        banks++;
        writeJson("term_bank_" + banks + ".json", bank);
        bank.clear();
    }

    private void writeJson(String name, Object value) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        JSON.writeValue(zip, value);
        zip.closeEntry();
    }
}
