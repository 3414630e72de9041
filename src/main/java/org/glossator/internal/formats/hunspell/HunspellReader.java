package org.glossator.internal.formats.hunspell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.analysis.hunspell.AffixedWord;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.SortingStrategy;
import org.apache.lucene.analysis.hunspell.TimeoutPolicy;
import org.apache.lucene.analysis.hunspell.WordFormGenerator;
import org.glossator.internal.formats.wiktionary.Row;
import org.glossator.internal.formats.wiktionary.RowRules;
import org.glossator.internal.formats.wiktionary.WordTables;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Standing;
import org.glossator.internal.util.Problem;

/** A Hunspell dictionary unfolded: each stem with the untagged forms that its affixes make. Compounds are not made. */
public final class HunspellReader implements Entries {
    private static final int MOST_AFFIXES_TRIED = 2_000_000;
    private static final Pattern LONG_CONDITION =
            Pattern.compile("(?m)^\\h*+[PS]FX(?:[ \\t]++\\S++){3}[ \\t]++\\S{1001}");
    private static final Pattern TABLE_HEAD =
            Pattern.compile("(?m)^\\h*+(AF|AM|REP|MAP|BREAK|[IO]CONV|COMPOUNDRULE)\\h++(\\d{1,18})(?!\\S)");

    private final Path aff;
    private final Path dic;
    private final UnaryOperator<String> rewrite;
    private final boolean readsFields;

    public HunspellReader(Path aff, Path dic) {
        this(aff, dic, UnaryOperator.identity());
    }

    /** The affix file is rewritten as Latin-1, which keeps every byte, whichever encoding it sets. */
    HunspellReader(Path aff, Path dic, UnaryOperator<String> rewrite) {
        this(aff, dic, rewrite, false);
    }

    /** One that also gives stems their parts of speech, and irregular forms their lemmas. */
    static HunspellReader withFields(Path aff, Path dic) {
        return new HunspellReader(aff, dic, UnaryOperator.identity(), true);
    }

    private HunspellReader(Path aff, Path dic, UnaryOperator<String> rewrite, boolean readsFields) {
        this.readsFields = readsFields;
        this.rewrite = rewrite;
        this.aff = aff;
        this.dic = dic;
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Dictionary dictionary = load();
        if (!readsFields || !(hasFields(dic) || hasFields(aff))) {
            unfold(dictionary, false, (entry, fields) -> sink.accept(entry));
            return;
        }
        try (WordTables tables = new WordTables(new RowRules(null), sink)) {
            unfold(dictionary, true, (entry, fields) -> {
                String lemma = fields.lemma();
                if (lemma != null) {
                    tables.file(lemma, fields.pos(), Row.of(entry.lemma(), fields.tags()));
                    for (Form form : entry.forms()) {
                        tables.file(lemma, fields.pos(), Row.of(form.form(), List.of()));
                    }
                }
            });
            unfold(dictionary, true, (entry, fields) -> {
                if (fields.lemma() == null) {
                    Standing standing = entry.standing() == Standing.WORD && fields.pos() != null
                            ? Standing.HEADWORD
                            : entry.standing();
                    tables.accept(
                            new Entry(
                                    entry.lemma(),
                                    standing,
                                    fields.pos(),
                                    Features.NONE,
                                    List.of(),
                                    List.of(),
                                    null,
                                    0),
                            entry.forms().stream()
                                    .map(form -> Row.of(form.form(), List.of()))
                                    .toList());
                }
            });
            tables.finish();
        }
    }

    private static boolean hasFields(Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
            return lines.anyMatch(line -> line.contains("st:") || line.contains("po:"));
        }
    }

    @FunctionalInterface
    private interface StemSink {
        void accept(Entry entry, StemFields fields) throws IOException;
    }

    private void unfold(Dictionary dictionary, boolean withFields, StemSink sink) throws IOException {
        Stems stems = new Stems(dictionary, withFields, sink);
        try {
            WordFormGenerator generator = new WordFormGenerator(dictionary);
            String[] last = {""};
            generator.generateAllSimpleWords(
                    word -> {
                        String stem = word.getDictEntry().getStem();
                        if (!withFields) {
                            stems.add(word);
                        } else if (!stem.equals(last[0])) {
                            // Where lines have fields, Lucene's walk misses a stem's homonyms.
                            last[0] = stem;
                            generator.getAllWordForms(stem, stems::tryAffix).forEach(stems::add);
                        }
                    },
                    stems::tryAffix);
            stems.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Dictionary load() throws IOException {
        try (InputStream affixes =
                        new ByteArrayInputStream(rewrite.apply(affixText()).getBytes(ISO_8859_1));
                InputStream words = Files.newInputStream(dic)) {
            return parse(affixes, words, aff.getFileName() + " and " + dic.getFileName());
        } catch (NoSuchFileException e) {
            throw Problem.failure(e.getFile() + " does not exist", e);
        }
    }

    /** Lucene makes room for as many lines as a table declares, and takes memory by the square of a condition. */
    private String affixText() throws IOException {
        String text = Files.readString(aff, ISO_8859_1);
        long lines = text.lines().count();
        Set<String> tables = new HashSet<>();
        for (Matcher head = TABLE_HEAD.matcher(text); head.find(); ) {
            if (tables.add(head.group(1)) && Long.parseLong(head.group(2)) > lines) {
                throw Problem.failure(aff.getFileName() + " is cut short or damaged: " + head.group(1) + " declares "
                        + head.group(2) + " lines, and the file has " + lines);
            }
        }
        if (LONG_CONDITION.matcher(text).find()) {
            throw Problem.failure(aff.getFileName() + " has a rule whose condition is over 1000 bytes long");
        }
        return text;
    }

    static Dictionary parse(InputStream affixes, InputStream words, String files) throws IOException {
        try {
            return new Dictionary(affixes, List.of(words), false, SortingStrategy.inMemory());
        } catch (IndexOutOfBoundsException | NullPointerException | AssertionError e) {
            throw refusal(files, "a rule or a word lacks a field, or names an alias that is not defined", e);
        } catch (NumberFormatException e) {
            throw refusal(files, "a count, a numeric flag or an alias is not a number", e);
        } catch (UnsupportedCharsetException | IllegalCharsetNameException e) {
            throw refusal(files, "SET names an unknown encoding", e);
        } catch (ParseException | IllegalArgumentException | IllegalStateException | UnsupportedOperationException e) {
            throw refusal(files, String.valueOf(e.getMessage()).replaceFirst(": $", " in an empty line"), e);
        }
    }

    private static Problem refusal(String files, String cause, Throwable fault) {
        return Problem.failure(files + " are not a Hunspell dictionary: " + cause, fault);
    }

    /** Gathers the forms of one stem, which the generator gives in a row. */
    private final class Stems {
        private final Hunspell speller;
        private final Dictionary dictionary;
        private final boolean withFields;
        private final StemSink sink;
        private final Set<String> forms = new LinkedHashSet<>();
        private String stem = "";
        private List<StemFields> fields = List.of(StemFields.NONE);
        private String lookedUp = "";
        private Map<String, List<StemFields>> byFlags = Map.of();
        private int affixesTried;

        Stems(Dictionary dictionary, boolean withFields, StemSink sink) {
            this.speller = new Hunspell(dictionary, TimeoutPolicy.NO_TIMEOUT, () -> {});
            this.dictionary = dictionary;
            this.withFields = withFields;
            this.sink = sink;
        }

        /** The generator holds all of a stem's forms before it gives the first. */
        void tryAffix() {
            if (++affixesTried > MOST_AFFIXES_TRIED) {
                throw Problem.failure(aff.getFileName() + " combines affixes in more than " + MOST_AFFIXES_TRIED
                        + " ways for one stem, too many to list; import a word list instead");
            }
        }

        private List<StemFields> fieldsOf(AffixedWord word) {
            if (!word.getDictEntry().getStem().equals(lookedUp)) {
                lookedUp = word.getDictEntry().getStem();
                byFlags = StemFields.byFlags(lookedUp, dictionary);
            }
            return byFlags.getOrDefault(word.getDictEntry().getFlags(), List.of(StemFields.NONE));
        }

        void add(AffixedWord word) {
            affixesTried = 0;
            String next = word.getDictEntry().getStem().strip();
            // Lucene replaces bytes that it cannot decode, and says nothing.
            if (next.indexOf('\ufffd') >= 0 || next.indexOf('\0') >= 0) {
                throw Problem.failure(
                        dic.getFileName() + " is not in the encoding that " + aff.getFileName() + " sets");
            }
            List<StemFields> own = withFields ? fieldsOf(word) : fields;
            if (!next.equals(stem) || !own.equals(fields)) {
                flush();
                stem = next;
                fields = own;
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
                    for (StemFields line : fields) {
                        sink.accept(entry, line);
                    }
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
