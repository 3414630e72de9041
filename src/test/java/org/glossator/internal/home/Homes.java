package org.glossator.internal.home;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.lucene.util.IOSupplier;
import org.glossator.internal.app.Application;
import org.glossator.internal.corpus.Order;
import org.glossator.internal.corpus.Page;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;

/** Copies, lists, damages and asks homes. */
final class Homes {
    private Homes() {}

    /** The home that the first release stored, copied to a new folder. */
    static Path stored(Path folder) throws IOException {
        return copy(Path.of("src/test/resources/homes/format-1"), folder);
    }

    static Path copy(Path home, Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(home)) {
            for (Path path : all.toList()) {
                Files.copy(path, folder.resolve(home.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return folder;
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Its files but the locks, with one name for all generations, so that litter shows as a difference. */
    static List<String> layout(Path home) throws IOException {
        return files(home).stream()
                .map(file -> home.relativize(file).toString().replaceAll("[0-9a-f-]{36}", "ID"))
                .filter(name -> !name.endsWith("lock") && !name.contains("compound_recipes"))
                .sorted()
                .toList();
    }

    /** The first file of this name in the folder. */
    static Path file(Path folder, String name) throws IOException {
        return files(folder).stream()
                .filter(file -> file.toString().endsWith(name))
                .findFirst()
                .orElseThrow();
    }

    /** Changes one byte in the middle, in place. */
    static void spoil(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 0x55;
        Files.write(file, bytes, StandardOpenOption.WRITE);
    }

    /** As a failing disk would, which leaves the time of the last write as it was. */
    static void spoilUnseen(Path file) throws IOException {
        FileTime written = Files.getLastModifiedTime(file);
        spoil(file);
        Files.setLastModifiedTime(file, written);
    }

    static Application open(Path home) {
        return open(Home.locate(home), line -> {});
    }

    static Application open(Home home, Consumer<String> progress) {
        return Application.forCommand(home, Catalogue.standard(), progress);
    }

    /** The meanings of a Swedish word, if it is listed. */
    static List<String> meanings(Application app, String word) {
        return app.queries().lookups().lookup("sv", word, false).analyses().stream()
                .filter(analysis -> analysis.correction() == null && !analysis.guessed())
                .flatMap(analysis -> analysis.glosses().stream())
                .map(Gloss::text)
                .toList();
    }

    static long hits(Application app, String query) {
        return app.corpora()
                .concordance("sv", null, query, new Page(Order.TEXT, 0, 10, 2))
                .total();
    }

    /** The language's own tags, which only a trained tagger gives. */
    static List<String> tags(Application app, String... sentence) {
        return app.queries().tagging().tag("sv", List.of(List.of(sentence))).get(0).stream()
                .map(tagged -> String.valueOf(tagged.reading().xpos()))
                .toList();
    }

    /** Waits for a server to get there by itself; the test's timeout ends the wait. */
    static void await(IOSupplier<Boolean> condition) throws IOException, InterruptedException {
        while (!condition.get()) {
            Thread.sleep(20);
        }
    }
}
