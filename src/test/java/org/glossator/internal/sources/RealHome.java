package org.glossator.internal.sources;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.glossator.internal.app.Application;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.languages.LanguageStatus;
import org.glossator.internal.languages.Visibility;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Assumptions;

/**
 * A home of the four default languages with their real dictionaries, for tests to read. It is kept in
 * {@code target/real-home}, or where the property {@code glossator.realHome} says, and so is built only when stale.
 */
public final class RealHome {
    private static final Path FOLDER = Path.of(System.getProperty("glossator.realHome", "target/real-home"));
    private static final Map<String, String> FAULTS = new HashMap<>();

    private RealHome() {}

    /** The home, with the language built. Without its data the test is skipped, or fails if CI is true. */
    public static synchronized Path with(String language) {
        String fault = FAULTS.computeIfAbsent(language, RealHome::build);
        String message = "the real dictionaries of " + language + " cannot be had: " + fault;
        if (!fault.isEmpty() && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(message);
        }
        Assumptions.assumeTrue(fault.isEmpty(), message);
        return FOLDER;
    }

    /** Lends the language's index. */
    public static <T> T index(String language, Function<LexiconView, T> action) {
        with(language);
        try (Application application = open()) {
            return application.languages().lend(language, Visibility.PUBLIC, view -> action.apply(view.index()));
        }
    }

    /** What went wrong, or nothing. */
    private static String build(String language) {
        try (Application application = open()) {
            application.catalogue().add(language, null);
            return application.languages().status(language).sources().stream()
                    .map(LanguageStatus.SourceStatus::problem)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("; "));
        } catch (Problem e) {
            return String.valueOf(e.getMessage());
        }
    }

    private static Application open() {
        return Application.forCommand(Home.locate(FOLDER), Catalogue.standard(), System.err::println);
    }
}
