package org.glossator.internal.formats.hunspell;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.hunspell.AffixedWord;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.SortingStrategy;
import org.apache.lucene.analysis.hunspell.TimeoutPolicy;
import org.apache.lucene.analysis.hunspell.WordFormGenerator;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Problem;

/** A Hunspell dictionary unfolded: each stem with the untagged forms that its affixes make. Compounds are not made. */
public final class HunspellReader implements Entries {
    private final Path aff;
    private final Path dic;

    public HunspellReader(Path aff, Path dic) {
        this.aff = aff;
        this.dic = dic;
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Dictionary dictionary = load();
        Stems stems = new Stems(new Hunspell(dictionary, TimeoutPolicy.NO_TIMEOUT, () -> {}), sink);
        try {
            new WordFormGenerator(dictionary).generateAllSimpleWords(stems::add, () -> {});
            stems.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Dictionary load() throws IOException {
        try (InputStream affixes = Files.newInputStream(aff);
                InputStream words = Files.newInputStream(dic)) {
            return new Dictionary(affixes, List.of(words), false, SortingStrategy.inMemory());
        } catch (NoSuchFileException e) {
            throw Problem.failure(e.getFile() + " does not exist", e);
        } catch (ParseException | RuntimeException e) {
            // Lucene reports damage with whatever exception its parser runs into.
            throw Problem.failure(
                    aff.getFileName() + " and " + dic.getFileName() + " are not a Hunspell dictionary: "
                            + e.getMessage(),
                    e);
        }
    }

    /** Gathers the forms of one stem, which the generator gives in a row. */
    private final class Stems {
        private final Hunspell speller;
        private final EntrySink sink;
        private final Set<String> forms = new LinkedHashSet<>();
        private String stem = "";

        Stems(Hunspell speller, EntrySink sink) {
            this.speller = speller;
            this.sink = sink;
        }

        void add(AffixedWord word) {
            String next = word.getDictEntry().getStem().strip();
            // Lucene replaces bytes that it cannot decode, and says nothing.
            if (next.indexOf('\ufffd') >= 0 || next.indexOf('\0') >= 0) {
                throw Problem.failure(
                        dic.getFileName() + " is not in the encoding that " + aff.getFileName() + " sets");
            }
            if (!next.equals(stem)) {
                flush();
                stem = next;
            }
            // German dictionaries make the tails of hyphenated compounds, such as -haus, with a prefix.
            String form = word.getWord().strip();
            if (!form.isEmpty() && (!form.startsWith("-") || stem.startsWith("-"))) {
                forms.add(Letters.withoutStress(form));
            }
        }

        void flush() {
            if (forms.isEmpty()) {
                return;
            }
            try {
                Entry entry = entry();
                // Beside NASA Lucene keeps a hidden Nasa, which only its speller knows to be no word.
                if (!Letters.isCapitalised(stem) || speller.spell(entry.lemma())) {
                    sink.accept(entry);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            forms.clear();
        }

        private Entry entry() {
            String plain = Letters.withoutStress(stem);
            // A stem that needs an affix is no word, so its first form stands for it.
            String lemma = forms.contains(plain) ? plain : forms.iterator().next();
            if (forms.size() == 1) {
                return Entry.word(lemma, 0);
            }
            List<Form> table =
                    forms.stream().map(form -> new Form(form, Features.NONE)).toList();
            return Entry.inflected(lemma, null, Features.NONE, table);
        }
    }
}
