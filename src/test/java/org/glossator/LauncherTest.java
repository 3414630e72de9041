package org.glossator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.glossator.internal.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher in a checkout, with a Java that prints its arguments and a Maven that notes its runs. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherTest {
    private Path folder;
    private Shell shell;

    @BeforeEach
    void makeCheckout(@TempDir Path scratch) throws Exception {
        folder = scratch.toRealPath();
        shell = new Shell(
                folder,
                Map.of(
                        "JAVA_HOME", folder.toString(),
                        "PATH", folder.resolve("bin") + ":" + System.getenv("PATH"),
                        "LAUNCHER", Path.of("glossator").toAbsolutePath().toString()));
        Run made = shell.run(
                """
                mkdir -p bin 'my clone'/{config,src/main,web,dictionaries/grammar}
                touch 'my clone'/{pom.xml,config/popup.xml,dictionaries/catalogue.json}
                cp "$LAUNCHER" 'my clone'
                ln -s '../my clone/glossator' bin/glossator
                printf '%s\\n' '#!/bin/sh' 'printf "%s\\n" "$@"' > bin/java
                printf '%s\\n' '#!/bin/sh -e' 'echo >> ~/builds' 'sleep "${SLOW:-0}"' 'touch target/glossator.jar' > bin/mvn
                chmod +x bin/*
                """);
        assertThat(made.exit()).as(made.err()).isZero();
    }

    @Test
    void passesArgumentsAsTheyAreThroughALink() throws Exception {
        Path root = folder.resolve("my clone");
        assertThat(shell.run("JAVA_OPTS='-Xmx1g *' glossator search 'a  b' '*' ''")
                        .out()
                        .lines())
                .endsWith(
                        "-Xmx1g",
                        "*",
                        "-Dglossator.checkout=" + root,
                        "-jar",
                        root.resolve("target/glossator.jar").toString(),
                        "search",
                        "a  b",
                        "*",
                        "");
    }

    @Test
    void buildsOnceForTwoLaunchersAndAgainAfterAChange() throws Exception {
        Run both = shell.run("export SLOW=1; glossator one & glossator two; wait $!; glossator three");
        assertThat(both.out().lines()).contains("one", "two", "three");
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
        shell.run("touch -t 200001010000 'my clone/target/glossator.jar'; glossator");
        assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
    }

    @Test
    void takesTheLockOfABuildThatDied() throws Exception {
        Run run =
                shell.run("mkdir 'my clone/target'; sh -c 'ln -s $$ \"my clone/target/build.lock\"'; glossator after");
        assertThat(run.out().lines()).endsWith("after");
    }

    @Test
    void saysWhatFailed() throws Exception {
        Run build = shell.run("SLOW=wrong glossator");
        assertThat(build.exit()).isEqualTo(1);
        assertThat(build.err()).endsWith("glossator: the build failed\n");
        assertThat(shell.run("JAVA_HOME=/absent glossator").err()).contains("/absent/bin/java was not found");
    }

    @ParameterizedTest
    @CsvSource({
        "glossator lookup --json word, true, true",
        "glossator --home=here search --lang bg word, true, true",
        "echo word | glossator lookup --lang bg --json --home here, true, true",
        "seq 50000 > many; glossator lookup --lang bg < many, true, false",
        "seq 50000 > text; glossator tag --lang bg text, true, true",
        "seq 700000 > text; glossator tag --lang bg text, true, false",
        "glossator import words.txt, true, false",
        "glossator --home lookup serve, false, false",
        "JAVA_OPTS=-XX:+UseG1GC glossator lookup word, false, true",
        "JAVA_TOOL_OPTIONS=-XX:+UseZGC glossator lookup word, false, true",
        "JDK_JAVA_OPTIONS=-XX:TieredStopAtLevel=4 glossator lookup word, true, false",
        "JAVA_OPTS=@options glossator lookup word, false, false"
    })
    void tunesJavaWhereTheUserHasNot(String call, boolean isSerial, boolean isQuickCompilerOnly) throws Exception {
        String arguments = shell.run(call).out();
        assertThat(arguments).contains("-jar");
        assertThat(arguments.contains("-XX:+UseSerialGC")).isEqualTo(isSerial);
        assertThat(arguments.contains("-XX:TieredStopAtLevel=1")).isEqualTo(isQuickCompilerOnly);
    }

    @ParameterizedTest
    @CsvSource({
        "glossator serve, true",
        "glossator add bg, true",
        "glossator lookup word, false",
        "JAVA_OPTS=-XX:MaxInlineLevel=15 glossator serve, false"
    })
    void limitsInliningInALongRun(String call, boolean isLimited) throws Exception {
        assertThat(shell.run(call).out().contains("-XX:FreqInlineSize=")).isEqualTo(isLimited);
    }
}
