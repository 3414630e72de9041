package org.glossator.internal.dict;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;

/** The commands of one connection, answered in the order in which they came (RFC 2229, section 3). */
final class Conversation {
    private static final List<String> HELP =
            """
            DEFINE database word          explain a word, inflected or misspelt
            MATCH database strategy word  list forms; the strategy . is the default
            SHOW DB                       list the databases, one a language
            SHOW STRAT                    list the strategies
            SHOW INFO database            a database's sources and licences
            SHOW SERVER                   this server and its limits
            OPTION MIME                   put a MIME header before each text
            CLIENT text                   name the client
            STATUS                        count this connection's commands
            HELP                          this list
            QUIT                          close the connection

            The database * is all languages, and ! the first that has an answer."""
                    .lines()
                    .toList();

    private final Databases databases;
    private final DictServer.Bounds bounds;
    private final CommandReader in;
    private final ReplyWriter out;
    private final Consumer<String> log;
    private long commands;
    private boolean isOver;

    Conversation(
            Databases databases, DictServer.Bounds bounds, CommandReader in, ReplyWriter out, Consumer<String> log) {
        this.databases = databases;
        this.bounds = bounds;
        this.in = in;
        this.out = out;
        this.log = log;
    }

    void greet() throws IOException {
        out.status(220, "Glossator <mime> <" + UUID.randomUUID() + "@glossator>");
        out.flush();
    }

    /** Reads one command and answers it; false when no more will come. */
    boolean exchange() throws IOException {
        try {
            String line = in.line();
            if (line == null) {
                return false;
            }
            if (!line.isBlank()) {
                commands++;
                answer(line.strip());
            }
        } catch (Refusal refusal) {
            out.status(refusal.code, String.valueOf(refusal.getMessage()));
        } catch (RuntimeException e) {
            fail(e);
        }
        out.flush();
        return !isOver;
    }

    private void fail(RuntimeException failure) throws IOException {
        if (failure instanceof TimeBudget.Spent spent) {
            out.status(420, spent.getMessage());
        } else if (failure instanceof Problem problem && problem.type() != Problem.Type.FAILURE) {
            out.status(problem.type() == Problem.Type.BAD_CALL ? 501 : 420, problem.getMessage());
        } else {
            log.accept("a DICT command failed: " + failure);
            out.status(420, "the command failed; the server's log has the cause");
        }
    }

    private void answer(String line) throws IOException {
        // The parameters are split only where they are needed: CLIENT takes any text.
        switch (upper(line.split("[ \t]", 2)[0])) {
            case "DEFINE" -> define(words(line, "DEFINE database word"));
            case "MATCH" -> match(words(line, "MATCH database strategy word"));
            case "SHOW" -> show(line);
            case "OPTION" -> option(words(line, "OPTION MIME").get(1));
            case "CLIENT" -> out.status(250, "ok");
            case "STATUS" -> out.status(210, "commands on this connection: " + commands);
            case "HELP" -> text(113, "help follows", HELP);
            case "QUIT" -> {
                out.status(221, "bye");
                isOver = true;
            }
            case "AUTH", "SASLAUTH", "SASLRESP" -> out.status(502, "this server has no authentication");
            default -> out.status(500, "unknown command; HELP lists them");
        }
    }

    private void define(List<String> words) throws IOException {
        List<Databases.Definition> definitions = found(databases.define(words.get(1), words.get(2)));
        out.status(150, definitions.size() + " definitions retrieved");
        for (Databases.Definition definition : definitions) {
            out.status(151, definition.heading());
            out.text(definition.lines());
        }
        out.status(250, "ok");
    }

    private void match(List<String> words) throws IOException {
        List<String> matches = found(databases.match(words.get(1), words.get(2), words.get(3)));
        list(152, matches.size() + " matches found", matches);
    }

    private void show(String line) throws IOException {
        List<String> words = CommandReader.words(line);
        switch (words.size() < 2 ? "" : upper(words.get(1))) {
            case "DB", "DATABASES" -> {
                List<String> listing = databases.listing();
                if (listing.isEmpty()) {
                    throw new Refusal(554, "no language is ready yet");
                }
                list(110, listing.size() + " databases present", listing);
            }
            case "STRAT", "STRATEGIES" -> list(111, Strategy.values().length + " strategies available", strategies());
            case "INFO" -> {
                String database = words(line, "SHOW INFO database").get(2);
                text(112, "database information follows", databases.info(database));
            }
            case "SERVER" -> text(114, "server information follows", about());
            default -> throw Problem.badCall("SHOW takes DB, STRAT, INFO or SERVER");
        }
    }

    private static List<String> strategies() {
        return Arrays.stream(Strategy.values())
                .map(strategy -> strategy.label() + " " + ReplyWriter.quoted(strategy.description))
                .toList();
    }

    private List<String> about() {
        return List.of(
                "Glossator explains inflected, derived, compound and misspelt words.",
                "Connections at a time: " + bounds.connections(),
                "Idle seconds before one is closed: " + bounds.idle().toSeconds(),
                "Matches from one database: " + Strategy.MOST_MATCHES);
    }

    private void option(String name) throws IOException {
        if (!upper(name).equals("MIME")) {
            throw new Refusal(503, "the only option is MIME");
        }
        out.useMime();
        out.status(250, "ok");
    }

    private void text(int code, String status, List<String> lines) throws IOException {
        out.status(code, status);
        out.text(lines);
        out.status(250, "ok");
    }

    /** The line's words, which must be as many as the usage has. */
    private static List<String> words(String line, String usage) {
        List<String> words = CommandReader.words(line);
        if (words.size() != CommandReader.words(usage).size()) {
            throw Problem.badCall("expected " + usage + ", with any phrase in quotes");
        }
        return words;
    }

    private static <T> List<T> found(List<T> results) {
        if (results.isEmpty()) {
            throw new Refusal(552, "no match");
        }
        return results;
    }

    private static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    private void list(int code, String status, List<String> items) throws IOException {
        out.status(code, status);
        out.list(items);
        out.status(250, "ok");
    }
}
