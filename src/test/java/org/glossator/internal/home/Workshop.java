package org.glossator.internal.home;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.Main;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A home that is up to date, the inputs of every {@link Change}, and a cache of their own, for one test class. */
final class Workshop implements BeforeAllCallback, AfterAllCallback {
    private Properties before;
    private Path folder;
    private Catalogue catalogue;
    private int copies;

    @Override
    public void beforeAll(ExtensionContext context) throws Exception {
        before = (Properties) System.getProperties().clone();
        folder = Files.createTempDirectory("glossator-workshop");
        System.setProperty("glossator.cache", folder.resolve("cache").toString());
        Change.writeInputs(folder);
        catalogue = Catalogue.of(folder.resolve("catalogue.json"));
        try (Application app = open(Homes.stored(folder.resolve("home")))) {
            app.sources().putFirst("sv", List.of("glosses"));
            Homes.hits(app, "[]");
            Homes.tags(app, "hus");
        }
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        System.setProperties(before);
        IOUtils.rm(folder);
    }

    Path inputs() {
        return folder;
    }

    /** A home for the caller alone. */
    Path home() throws IOException {
        return copy(folder.resolve("home"));
    }

    Path copy(Path home) throws IOException {
        return Homes.copy(home, folder.resolve("copy-" + copies++));
    }

    Application open(Path home) {
        return Application.forCommand(Home.locate(home), catalogue, line -> {});
    }

    /** It has yet to be started. */
    Application serve(Path home) {
        return Application.forServer(Home.locate(home), catalogue, line -> {});
    }

    void make(Change change, Path home) {
        try (Application app = open(home)) {
            change.make(app, folder);
        }
    }

    /** As of the next start. */
    Object answer(Change change, Path home) {
        try (Application app = open(home)) {
            return change.answer(app);
        }
    }

    /** Starts the command in a process of its own, with its output in a file. */
    Process start(List<String> arguments, Path home) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + folder,
                "-Dglossator.cache=" + folder.resolve("cache"),
                "-Dglossator.catalogue=" + folder.resolve("catalogue.json"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        command.addAll(List.of("--home", home.toString()));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()))
                .start();
    }

    Path log() {
        return folder.resolve("processes.log");
    }
}
