package org.glossator.internal.formats.apertium;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Problem;

/** The words of an Apertium analyser ({@code *.automorf.bin}), with tags mapped by the language's {@code apertium.txt}. */
public final class ApertiumReader implements Entries {
    private record WordClass(Pos pos, List<String> lexicalNames) {}

    private record Word(String lemma, Pos pos, Features features) {}

    private record Reading(Pos pos, Features lexical, Features varying) {}

    private final Path file;
    private final Map<String, WordClass> classes = new HashMap<>();
    private final Map<String, Features> tags = new HashMap<>();
    private final Map<Pos, Features> citationForms = new HashMap<>();

    public ApertiumReader(Path automorfBin, String language) {
        file = automorfBin;
        for (GrammarFile.Line line : GrammarFile.read(language, "apertium.txt")) {
            switch (line.cell(0)) {
                case "pos" -> classes.put(line.cell(1), new WordClass(Pos.parse(line.cell(2)), line.cellsFrom(3)));
                case "tag" -> tags.put(line.cell(1), Features.parse(line.cell(2)));
                case "lemma" -> citationForms.put(Pos.parse(line.cell(1)), Features.parse(line.cell(2)));
                default -> throw line.wrong("a rule begins with pos, tag or lemma");
            }
        }
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        for (Map.Entry<Word, Set<Form>> table : tables().entrySet()) {
            Word word = table.getKey();
            List<Form> forms = List.copyOf(table.getValue());
            sink.accept(Entry.inflected(lemma(word, forms), word.pos(), word.features(), forms));
        }
    }

    private Map<Word, Set<Form>> tables() throws IOException {
        Map<Word, Set<Form>> tables = new LinkedHashMap<>();
        Map<String, Optional<Reading>> readings = new HashMap<>();
        try {
            new LetterTransducer(Files.readAllBytes(file)).forEachPath((form, analysis) -> {
                int tagsAt = analysis.indexOf('<');
                // A plus or a hash joins several words in one analysis.
                boolean single = !analysis.contains("+") && !analysis.contains("#");
                if (tagsAt > 0 && tagsAt < analysis.length() - 1 && !form.isEmpty() && single) {
                    readings.computeIfAbsent(analysis.substring(tagsAt), this::reading)
                            .ifPresent(reading -> tables.computeIfAbsent(
                                            new Word(analysis.substring(0, tagsAt), reading.pos(), reading.lexical()),
                                            word -> new LinkedHashSet<>())
                                    .add(new Form(form, reading.varying())));
                }
            });
        } catch (BufferUnderflowException e) {
            throw Problem.failure(file.getFileName() + " is not an lttoolbox dictionary: it is cut short", e);
        } catch (IllegalArgumentException e) {
            throw Problem.failure(file.getFileName() + " is not an lttoolbox dictionary: " + e.getMessage(), e);
        }
        return tables;
    }

    private Optional<Reading> reading(String written) {
        List<String> names = List.of(written.substring(1, written.length() - 1).split("><", -1));
        WordClass wordClass = classes.get(names.get(0));
        if (wordClass == null) {
            return Optional.empty();
        }
        Features all = Features.NONE;
        for (String name : names) {
            all = all.with(tags.getOrDefault(name, Features.NONE));
        }
        List<String> lexical = wordClass.lexicalNames();
        return Optional.of(
                new Reading(wordClass.pos(), all.only(lexical::contains), all.only(name -> !lexical.contains(name))));
    }

    private String lemma(Word word, List<Form> forms) {
        Features citation = citationForms.get(word.pos());
        return forms.stream()
                .filter(form -> citation != null && form.features().includes(citation))
                .map(Form::form)
                .findFirst()
                .orElse(word.lemma());
    }
}
