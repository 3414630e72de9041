package org.glossator.internal.sources.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.glossator.internal.model.Source;
import org.glossator.internal.sources.Fixtures;
import org.glossator.internal.sources.SourceStore;
import org.glossator.internal.sources.TestSources;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckedImportTest {
    private static final Map<String, String> GLOSSARY =
            Map.of("речник/мой.tsv", "hus\thouse\nbok\tbook\n", "речник/README.txt", "Read me\n", "__MACOSX/._x", "x");
    private static final Map<String, String> SPELLING =
            Map.of("шв.aff", "SET UTF-8\nSFX A Y 1\nSFX A 0 et .\n", "шв.dic", "1\nhus/A\n", "notes.txt", "notes\n");

    @TempDir
    Path folder;

    private final List<String> progress = new ArrayList<>();
    private Unpacker.Limits limits = Unpacker.Limits.STANDARD;

    @ParameterizedTest
    @ValueSource(strings = {"gz", "xz", "bzip2"})
    void readsACompressedTarOrLoneFile(String compressor) throws Exception {
        byte[] tar = new GZIPInputStream(new ByteArrayInputStream(Fixtures.tgz(GLOSSARY))).readAllBytes();
        assertThat(lemmas(file("a.tar.x", packed(compressor, tar)))).containsExactly("hus", "bok");
        assertThat(lemmas(file("b.tsv.x", packed(compressor, Fixtures.utf8("sjö\tlake\n")))))
                .containsExactly("sjö");
    }

    @Test
    void keepsTheCompanionsOfADictionaryInAnArchive() throws IOException {
        assertThat(lemmas(file("a.zip", Fixtures.zip(SPELLING)))).containsExactly("hus");
    }

    @ParameterizedTest
    @ValueSource(strings = {"in", "in/sv.aff", "in/sv.dic"})
    void takesAFolderOrAnyFileOfADictionary(String given) throws IOException {
        file("in/sv.aff", Fixtures.utf8(SPELLING.get("шв.aff")));
        file("in/sv.dic", Fixtures.utf8(SPELLING.get("шв.dic")));
        assertThat(lemmas(folder.resolve(given))).containsExactly("hus");
    }

    @Test
    void namesTheChoicesInAnArchiveOfSeveral() throws IOException {
        refused(
                Fixtures.zip(Map.of("a.tsv", "a\tb\n", "b.tsv", "c\td\n")),
                "given holds 2 files that may be dictionaries (a.tsv, b.tsv)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.tsv", "/a.tsv", "x\\..\\..\\a.tsv", "C:a.tsv"})
    void refusesAPathOutsideTheFolder(String path) throws IOException {
        refused(Fixtures.zip(Map.of(path, "a\tb\n")), "leads outside its folder");
    }

    @Test
    void followsNoLink() throws IOException {
        Path outside = file("outside.tsv", Fixtures.utf8("a\tb\n"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry link = new TarArchiveEntry("a.tsv", TarConstants.LF_SYMLINK);
            link.setLinkName("../outside.tsv");
            tar.putArchiveEntry(link);
            tar.closeArchiveEntry();
        }
        refused(bytes.toByteArray(), "holds no dictionary");
        assertThat(progress).containsExactly("left out a.tsv: it is a link or a device");

        Files.createSymbolicLink(Files.createDirectory(folder.resolve("in")).resolve("a.tsv"), outside);
        assertThatThrownBy(() -> lemmas(folder.resolve("in"))).hasMessageContaining("holds no dictionary");
    }

    @Test
    void refusesWhatIsTruncatedOrPastALimit() throws Exception {
        byte[] tgz = Fixtures.tgz(GLOSSARY);
        refused(Arrays.copyOf(tgz, tgz.length - 4), "truncated");
        limits = new Unpacker.Limits(1000, 2, 2);
        refused(Fixtures.zip(GLOSSARY), "more than 2 files");
        refused(packed("gz", new byte[1001]), "more than 1000 bytes");
        refused(packed("gz", packed("gz", packed("gz", Fixtures.utf8("hus\n")))), "nested more than 2 deep");
    }

    @Test
    void theEncodingAndSeparatorAreKeptForLaterBuilds() throws IOException {
        Path file = file("a.csv", "дом:house\n".getBytes(Charset.forName("IBM866")));
        Source source = imported(new ImportRequest(file, "a.csv", "ru", null, null, "cp866", ":", false));
        assertThat(Fixtures.lemmas(source)).containsExactly("дом");
    }

    @Test
    void theHeaderGivesLanguagesAndTitleOrTheLanguageIsAskedFor() throws IOException {
        String dsl =
                "#NAME \"Small\"\n#INDEX_LANGUAGE \"German\"\n#CONTENTS_LANGUAGE \"Russian\"\n\nHaus\n\t[trn]дом[/trn]\n";
        Path file = file("a.dsl", Fixtures.utf8(dsl));
        assertThat(imported(new ImportRequest(file, "a.dsl", null, null, null, null, null, false))
                        .credit())
                .isEqualTo(new Source.Credit("a", "Small", null, null, "ru"));
        assertThat(folder.resolve("home/dictionaries/sources/de")).isDirectory();

        Path list = file("a.txt", Fixtures.utf8("hus\n"));
        assertThatThrownBy(() -> imported(new ImportRequest(list, "a.txt", null, null, null, null, null, false)))
                .hasMessageContaining("give it with --lang");
    }

    private void refused(byte[] content, String cause) {
        assertThatThrownBy(() -> lemmas(file("given", content)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("glossator-import");
        assertThat(folder.resolve("home")).doesNotExist();
    }

    private List<String> lemmas(Path file) throws IOException {
        return Fixtures.lemmas(
                imported(new ImportRequest(file, ImportRequest.nameOf(file), "sv", null, null, null, null, false)));
    }

    private Source imported(ImportRequest request) {
        SourceStore store =
                new SourceStore(Home.locate(folder.resolve("home")), Catalogue.standard(), Fixtures.cache(folder));
        String language;
        try (CheckedImport checked = CheckedImport.of(request, limits, progress::add)) {
            language = store.keep(checked, progress::add).language();
        }
        List<Source> sources =
                TestSources.gather(store, language, progress::add).sources();
        return sources.get(sources.size() - 1);
    }

    private Path file(String name, byte[] content) throws IOException {
        return Fixtures.write(folder.resolve(name), content);
    }

    private static byte[] packed(String compressor, byte[] content) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(compressor, bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
