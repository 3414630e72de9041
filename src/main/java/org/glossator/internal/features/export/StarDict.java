package org.glossator.internal.features.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.SenseText;

/** Writes a StarDict dictionary: a plain-text article for each lemma, and all its forms as synonyms. */
final class StarDict {
    /** In the order of their renaming: the first is the one that shows whose the others are. */
    static final List<String> EXTENSIONS = List.of(".ifo", ".dict.dz", ".idx", ".syn");

    private static final int LONGEST_WORD_BYTES = 255;

    private final Contents contents;
    private final Pattern vowel;
    private long tooLong;

    private StarDict(Contents contents) {
        this.contents = contents;
        // In Bulgarian ъ is a vowel.
        this.vowel = Pattern.compile("(?iu)[аеиоуыэюяіїє" + (contents.language().startsWith("bg") ? "ъ]" : "]"));
    }

    static Exporter.Written write(Contents contents, Path folder, String name) throws IOException {
        return new StarDict(contents).write(folder, name);
    }

    private Exporter.Written write(Path folder, String name) throws IOException {
        Path articles = folder.resolve("articles");
        Path index = folder.resolve(name + ".idx");
        try (Synonyms synonyms = new Synonyms(folder)) {
            int headwords = writeArticles(articles, index, synonyms);
            synonyms.writeTo(folder.resolve(name + ".syn"));
            DictZip.compress(articles, folder.resolve(name + ".dict.dz"));
            Files.write(folder.resolve(name + ".ifo"), info(headwords, synonyms.count(), Files.size(index)));
            return new Exporter.Written(headwords, synonyms.count(), tooLong);
        }
    }

    private int writeArticles(Path articles, Path index, Synonyms synonyms) throws IOException {
        // Homonyms share an article, because some readers show only one article for a headword.
        Map<byte[], List<Lexeme>> homonyms = new TreeMap<>(Arrays::compareUnsigned);
        contents.lexemes().filter(lexeme -> admit(lexeme.lemma())).forEach(lexeme -> homonyms.computeIfAbsent(
                        Synonyms.sortKey(lexeme.lemma()), key -> new ArrayList<>(1))
                .add(lexeme));
        int number = 0;
        try (DataOutputStream text = open(articles);
                DataOutputStream entries = open(index)) {
            for (List<Lexeme> lexemes : homonyms.values()) {
                lexemes.sort(Comparator.comparingLong(Lexeme::count).reversed());
                byte[] article = lexemes.stream()
                        .map(this::article)
                        .collect(Collectors.joining("\n\n"))
                        .getBytes(UTF_8);
                entries.write(lexemes.get(0).lemma().getBytes(UTF_8));
                entries.writeByte(0);
                entries.writeInt(text.size());
                entries.writeInt(article.length);
                text.write(article);
                Set<String> forms = new LinkedHashSet<>();
                lexemes.forEach(
                        lexeme -> forms.addAll(contents.spellings(lexeme).keySet()));
                lexemes.forEach(lexeme -> forms.addAll(stressed(lexeme)));
                for (String form : forms) {
                    if (admit(form)) {
                        synonyms.add(form, number);
                    }
                }
                number++;
            }
        }
        return number;
    }

    /**
     * Learners' books mark stress, and readers match letter for letter. The stress of forms is not known, so each is a
     * key with its stress on every vowel; only the article shows where it falls.
     */
    private Set<String> stressed(Lexeme lexeme) {
        Set<String> keys = new LinkedHashSet<>();
        Stream.ofNullable(lexeme.stressed()).forEach(keys::add);
        if (!Letters.isCyrillic(lexeme.lemma().charAt(0))
                || (keys.isEmpty() && contents.glosses(lexeme).isEmpty())) {
            return keys;
        }
        for (Form cell : lexeme.paradigm().forms(lexeme.lemma())) {
            String form = cell.form();
            List<MatchResult> vowels = vowel.matcher(form).results().toList();
            boolean known = form.equals(lexeme.lemma()) && lexeme.stressed() != null;
            if (!known && vowels.size() > 1 && form.indexOf('ё') < 0 && form.indexOf(' ') < 0) {
                vowels.forEach(at -> keys.add(form.substring(0, at.end()) + '\u0301' + form.substring(at.end())));
            }
        }
        return keys;
    }

    private boolean admit(String word) {
        boolean fits = word.getBytes(UTF_8).length <= LONGEST_WORD_BYTES;
        tooLong += fits ? 0 : 1;
        return fits;
    }

    private String article(Lexeme lexeme) {
        String head = contents.headline(lexeme) + " (" + Contents.grammar(lexeme)
                + (Contents.isGuessed(lexeme) ? "; forms guessed)" : ")");
        StringJoiner lines = new StringJoiner("\n").add(head);
        SenseText.lines(contents.glosses(lexeme)).forEach(sense -> lines.add(Contents.oneLine(sense)));
        return lines.toString();
    }

    private byte[] info(int headwords, long synonyms, long indexSize) {
        // Readers show the description as HTML.
        String credits = contents.credits().stream()
                .map(line -> line.replace("&", "&amp;").replace("<", "&lt;"))
                .collect(Collectors.joining("<br>"));
        return String.join(
                        "\n",
                        "StarDict's dict ifo file",
                        "version=3.0.0",
                        "bookname=" + contents.title(),
                        "wordcount=" + headwords,
                        "synwordcount=" + synonyms,
                        "idxfilesize=" + indexSize,
                        "sametypesequence=m",
                        "lang=" + contents.language().split("-", 2)[0] + "-"
                                + contents.glossLanguage()
                                        .orElse(contents.language().split("-", 2)[0]),
                        "description=" + credits,
                        "")
                .getBytes(UTF_8);
    }

    private static DataOutputStream open(Path file) throws IOException {
        return new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }
}
