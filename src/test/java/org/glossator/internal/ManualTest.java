package org.glossator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every link of the README and the manual, and every mention of a page in the code, leads somewhere. */
class ManualTest {
    private static final Path CONTENTS = Path.of("docs/README.md");
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");
    private static final Pattern MENTION = Pattern.compile("\\b(docs/[\\w/-]+\\.md(?:#[\\w-]+)?)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    @Test
    void linksResolve() throws IOException {
        List<String> broken = brokenLinks(Path.of("./README.md"));
        for (Path page : files("docs", "md")) {
            broken.addAll(brokenLinks(page));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void pagesThatTheCodeMentionsExist() throws IOException {
        List<Path> sources = new ArrayList<>(List.of(Path.of("pom.xml"), Path.of("glossator")));
        for (String folder : List.of("src/main", "src/test/java", "web", "dictionaries/grammar")) {
            sources.addAll(files(folder, "java|json|js|html|txt"));
        }
        List<String> broken = new ArrayList<>();
        for (Path source : sources) {
            broken.addAll(unresolved(source, Path.of(""), found(MENTION, Files.readString(source))));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theContentsListEveryPage() throws IOException {
        List<Path> listed = found(RELATIVE_LINK, prose(CONTENTS)).stream()
                .map(link -> CONTENTS.resolveSibling(link.split("#")[0]))
                .toList();
        assertThat(files("docs", "md"))
                .filteredOn(page -> !listed.contains(page))
                .containsExactly(CONTENTS);
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(
                folder.resolve("a.md"),
                """
                # A token's `POS`
                [1](#a-tokens-pos) [2](a.md) [3](https://example.org/) [4](b.md) [5](a.md#comment)
                ```
                # comment
                ```
                """);
        assertThat(brokenLinks(page)).containsExactly(page + ": b.md", page + ": a.md#comment");
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        return unresolved(page, page.getParent(), found(RELATIVE_LINK, prose(page)));
    }

    private static List<String> unresolved(Path file, Path base, List<String> links) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : links) {
            String[] halves = link.split("#", 2);
            Path target = halves[0].isEmpty() ? file : base.resolve(halves[0]);
            if (!Files.exists(target) || (halves.length > 1 && !anchors(target).contains(halves[1]))) {
                broken.add(file + ": " + link);
            }
        }
        return broken;
    }

    /** As GitHub makes them: small letters, hyphens for spaces, and no other punctuation. */
    private static List<String> anchors(Path page) throws IOException {
        return found(HEADING, prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static List<Path> files(String folder, String extensions) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(file -> file.toString().matches(".*\\.(" + extensions + ")"))
                    .toList();
        }
    }
}
