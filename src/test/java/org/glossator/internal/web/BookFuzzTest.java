package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.glossator.internal.fuzz.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.logging.LogType;

/** The readers of HTML, FB2 and EPUB need the browser's own parser, so they cannot be fuzzed with the rest in Node. */
class BookFuzzTest extends InBrowser {
    /** The readers throw only a plain Error; any other kind comes from the engine. */
    private static final String OPEN =
            """
            const [files, done] = arguments;
            import(new URL("js/reader/books.js", document.baseURI)).then(async ({ openFile }) => {
              const outcomes = [];
              for (const [name, content] of files) {
                const file = new File([Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))], name);
                outcomes.push(await openFile(file).then(() => "result", ({ cause }) =>
                  cause.constructor === Error && !cause.message.includes("\\n") ? "refusal" : `${name}: ${cause}`));
              }
              done(outcomes);
            });
            """;

    private static final Sample FB2 = Sample.of("book.fb2");
    private static final Sample HTML = Sample.of("chapter.html");
    private static final Sample EPUB = Sample.of("book.opf", "chapter.html")
            .with("META-INF/container.xml", Sample.of("container.xml").bytes());

    /** Chromium words a fault of XML in an element with a style of its own, which the page's policy refuses. */
    @AfterEach
    void onlyThatStyleIsLogged() {
        assertThat(browser.driver().manage().logs().get(LogType.BROWSER).getAll())
                .allMatch(entry -> entry.getMessage().matches("(?s).*(markup\\.js.*inline style|status of).*"));
    }

    private static List<?> outcomes(List<Sample> books) {
        List<List<String>> files = books.stream()
                .map(book -> List.of(book.name(), Base64.getEncoder().encodeToString(book.bytes())))
                .toList();
        return (List<?>) browser.driver().executeAsyncScript(OPEN, files);
    }

    @Test
    void damagedBooksGetAResultOrAClearError() throws IOException {
        browser.open(server.uri("/?view=read"));
        assertThat(outcomes(List.of(FB2, HTML, EPUB.zipped()))).allMatch("result"::equals);
        Random dice = new Random(Long.getLong("fuzz.seed", 1));
        List<Object> outcomes = new ArrayList<>();
        for (int round = 0; round < Integer.getInteger("fuzz.tries", 15); round++) {
            outcomes.addAll(outcomes(List.of(
                    FB2.damaged(dice), HTML.damaged(dice), EPUB.damaged(dice).zipped())));
        }
        assertThat(Set.copyOf(outcomes)).isSubsetOf("result", "refusal");
    }

    @Test
    void aLinkThatIsNoAddressAndEndlessNestingAreRefused() throws IOException {
        browser.open(server.uri("/?view=read"));
        Sample badLink = EPUB.replacing("href=\"chapter", "href=\"//[chapter").zipped();
        Sample deep = FB2.replacing("Край.", "<a>".repeat(4900) + "Край." + "</a>".repeat(4900));
        assertThat(outcomes(List.of(badLink, deep))).isEqualTo(List.of("refusal", "refusal"));
    }
}
