package org.glossator.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands in for AnkiConnect on a free port, with the rules and messages of its source. */
final class MockAnki implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    final List<JsonNode> notes = new CopyOnWriteArrayList<>();
    volatile String key;
    volatile boolean trustsThePage = true;

    private final Set<String> decks = new TreeSet<>(Set.of("Default", "Български"));
    private final Map<String, JsonNode> fieldsOfModels = new HashMap<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

    MockAnki() throws IOException {
        server.createContext("/", this::answer);
        server.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        JsonNode request = JSON.readTree(exchange.getRequestBody());
        ObjectNode reply = JSON.createObjectNode().putNull("result").putNull("error");
        try {
            reply.putPOJO("result", perform(request.get("action").asText(), request));
        } catch (IllegalArgumentException e) {
            reply.put("error", e.getMessage());
        }
        byte[] body = JSON.writeValueAsString(reply).getBytes(UTF_8);
        exchange.getResponseHeaders()
                .set("Access-Control-Allow-Origin", exchange.getRequestHeaders().getFirst("Origin"));
        exchange.sendResponseHeaders(200, body.length);
        try (exchange) {
            exchange.getResponseBody().write(body);
        }
    }

    private Object perform(String action, JsonNode request) {
        require(request.path("version").asInt() == 6, "an earlier version answers in another shape");
        if (action.equals("requestPermission")) {
            return trustsThePage
                    ? Map.of("permission", "granted", "requireApikey", key != null, "version", 6)
                    : Map.of("permission", "denied");
        }
        require(Objects.equals(key, request.path("key").textValue()), "valid api key must be provided");
        JsonNode params = request.path("params");
        switch (action) {
            case "deckNames" -> {
                return decks;
            }
            case "modelNames" -> {
                return fieldsOfModels.keySet();
            }
            case "createDeck" -> decks.add(params.get("deck").asText());
            case "createModel" -> {
                require(!params.path("cardTemplates").isEmpty(), "Must provide at least one card for cardTemplates");
                String name = params.get("modelName").asText();
                require(fieldsOfModels.put(name, params.get("inOrderFields")) == null, "Model name already exists");
            }
            case "addNote" -> add(params.get("note"));
            default -> require(false, "unsupported action");
        }
        return 1;
    }

    private void add(JsonNode note) {
        JsonNode fields = fieldsOfModels.get(note.get("modelName").asText());
        require(fields != null, "model was not found");
        require(decks.contains(note.get("deckName").asText()), "deck was not found");
        String first = "/fields/" + fields.get(0).asText();
        require(!note.at(first).asText().isBlank(), "cannot create note because it is empty");
        require(
                note.at("/options/allowDuplicate").asBoolean()
                        || notes.stream().noneMatch(other -> other.at(first).equals(note.at(first))),
                "cannot create note because it is a duplicate");
        notes.add(note);
    }

    private static void require(boolean holds, String error) {
        if (!holds) {
            throw new IllegalArgumentException(error);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
