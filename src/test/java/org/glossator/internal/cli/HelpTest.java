package org.glossator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.cli.commands.Commands;
import org.glossator.internal.cli.commands.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

    @TempDir
    Path home;

    private static Main main() {
        return new Main(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err);
    }

    static Stream<String> commands() {
        return withDescendants(Commands.all(main())).map(HelpTest::name);
    }

    private static String name(CommandLine command) {
        return command.getCommandSpec().qualifiedName();
    }

    private static Stream<CommandLine> withDescendants(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(HelpTest::withDescendants));
    }

    /** As a shell would pass them, less the program's name. */
    private static String[] arguments(String call) {
        return WORD.matcher(call)
                .results()
                .map(word -> word.group().replaceAll("^(['\"])(.*)\\1$", "$2"))
                .takeWhile(word -> !List.of("#", "<", ">").contains(word))
                .skip(1)
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void endsWithExamplesThatParse(String command) {
        List<String> examples = Examples.of(command);
        assertThat(examples).as("in examples.txt").isNotEmpty();
        Run help = Run.of(home, (Object[]) arguments(command + " --help"));
        assertThat(help.out().lines().map(String::strip)).endsWith("Examples:", examples.toArray(String[]::new));
        for (String example : examples) {
            String[] arguments = arguments(example);
            assertThat(Commands.forCall(main(), arguments).parseArgs(arguments).asCommandLineList())
                    .as(example)
                    .extracting(HelpTest::name)
                    .contains(command);
        }
    }

    @Test
    void modelsOnlyTheCommandThatIsCalled() {
        assertThat(Commands.forCall(main(), "--home", "add", "lookup", "tag").getSubcommands())
                .containsOnlyKeys("lookup");
        assertThat(Commands.forCall(main(), "--home=x", "tag").getSubcommands()).containsOnlyKeys("tag");
        assertThat(Commands.forCall(main(), "--help", "tag").getSubcommands()).containsKeys("lookup", "tag");
        assertThat(Commands.forCall(main(), "--home").getSubcommands()).containsKeys("lookup", "tag");
    }

    @Test
    void completesEveryCommand() {
        assertThat(Run.of(home, "completion").out())
                .contains("function _picocli_glossator_word_add()", "--dict-port", "complete -F _complete_glossator");
    }
}
