package org.glossator.internal.fuzz;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.formats.apertium.ApertiumFixture;
import org.glossator.internal.formats.apertium.ApertiumReader;
import org.glossator.internal.formats.hunspell.ThesaurusReader;
import org.glossator.internal.formats.morfologik.MorfologikFixture;
import org.glossator.internal.formats.morfologik.MorfologikReader;
import org.glossator.internal.formats.tables.UniMorphReader;
import org.glossator.internal.formats.tables.WordListReader;
import org.glossator.internal.formats.wordlist.LexiconTagger;
import org.glossator.internal.grammar.AspectPairs;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.grammar.MeaningPatterns;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.build.IndexBuilder;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Source;
import org.glossator.internal.tagging.Readings;
import org.glossator.internal.tagging.rules.RuleTagger;
import org.glossator.internal.tagging.text.Tokeniser;

/** The readers of grammar files. A damaged copy of a real file is put on the class path, under a private-use code. */
final class GrammarTargets {
    private static final String LANGUAGE = "qfz";
    private static final List<String> WORDS =
            List.of("Иванова", "книжката", "rybuf", "kniga", "ще чета", "книгочета", "1,5");

    private GrammarTargets() {}

    static List<Target> all(Path scratch) throws IOException {
        Path tagged = MorfologikFixture.tagged(scratch, "Haus+Haus+SUB:NOM:SIN:NEU", "der+der+ART:DEF:NOM:SIN:MAS");
        Path words = Sample.of("words.txt").writeTo(scratch);
        Path apertium = Sample.file("a.bin", ApertiumFixture.dictionary()).writeTo(scratch);
        Path thesaurus = Sample.of("thesaurus.dat").writeTo(scratch);
        Path index = scratch.resolve("index");
        Source source = new Source(
                new Source.Credit("test", "Test", null, null, "en"),
                new UniMorphReader(Sample.of("forms.unimorph").writeTo(scratch)));
        IndexBuilder.build(
                new IndexBuilder.Plan(LANGUAGE, List.of(source), List.of(), null, 0),
                Files.createDirectory(index),
                line -> {});
        return List.of(
                grammar("tag sets", "de", "tags corrections", () -> read(new MorfologikReader(tagged, LANGUAGE))),
                grammar("apertium", "bg", "apertium", () -> read(new ApertiumReader(apertium, LANGUAGE))),
                grammar("thesaurus", "bg", "thesaurus", () -> read(new ThesaurusReader(thesaurus, LANGUAGE))),
                grammar(
                        "morphology",
                        "bg",
                        "classes endings lexical conversions words invariable",
                        () -> read(LexiconTagger.tagged(LANGUAGE, new WordListReader(words), List.of()))),
                grammar("tokens", "en", "tokens", () -> Tokeniser.of(LANGUAGE)
                        .sentences(Sample.of("text.txt").text())),
                grammar("letters", "ru", "letters aspect-pairs", () -> AspectPairs.of(LANGUAGE)
                        .imperfectivesOf(Folding.of(LANGUAGE).key("учёсть"))),
                grammar("meanings", "en", "meanings", () -> new MeaningPatterns(LANGUAGE)
                        .fill("one that is {ing}", "to run")),
                grammar("word building", "bg", "derivations compounds affixes", () -> explain(index)),
                grammar("spelling", "bg", "slips layouts romanised old-spelling", () -> explain(index)),
                grammar(
                        "foreign",
                        "ru",
                        "names new-words foreign notations edges phrases weights",
                        () -> explain(index)),
                grammar("context rules", "bg", "context short-forms", () -> tag(index)));
    }

    private static Target grammar(String name, String language, String files, IORunnable use) {
        Sample sample = Sample.of(Stream.of(files.split(" "))
                .map(file -> "/dictionaries/grammar/" + language + "/" + file + ".txt")
                .toArray(String[]::new));
        return new Target("grammar of " + name, sample, (in, folder) -> {
            Path installed = classPathRoot().resolve("dictionaries/grammar/" + LANGUAGE);
            try {
                in.writeTo(installed);
                use.run();
            } finally {
                IOUtils.rm(installed);
            }
        });
    }

    private static Path classPathRoot() throws IOException {
        try {
            return Path.of(GrammarTargets.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static void read(Entries entries) throws IOException {
        entries.readInto(entry -> {});
    }

    private static void explain(Path folder) throws IOException {
        try (LexiconIndex layer = new LexiconIndex(folder)) {
            LexiconView index = LexiconView.of(List.of(layer));
            Explainer explainer = new Explainer(index);
            WORDS.forEach(word -> explainer.explain(word, false));
        }
    }

    private static void tag(Path folder) throws IOException {
        try (LexiconIndex layer = new LexiconIndex(folder)) {
            LexiconView index = LexiconView.of(List.of(layer));
            new RuleTagger(LANGUAGE, new Readings(new Explainer(index))).tag(List.of("Да", "чета", "книга", "."));
        }
    }
}
