package org.glossator.internal.http.routes;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.http.limits.Bodies;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** A value in a request's JSON, which knows its place so that a refusal can name it. Null counts as left out. */
record JsonBody(JsonNode node, String place) {
    /** A tree takes some thirty times the memory of the shortest JSON that spells it. */
    private static final int MOST_TOKENS = 200_000;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(MOST_TOKENS)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    static JsonBody read(Context context) {
        try {
            JsonNode node = MAPPER.readTree(Bodies.of(context));
            if (!node.isObject()) {
                throw Problem.badCall("the body must be a JSON object");
            }
            return new JsonBody(node, "");
        } catch (StreamConstraintsException e) {
            throw Problem.badCall(
                    "the body's JSON is past a limit: " + e.getOriginalMessage().replaceFirst(", from `.*`", ""));
        } catch (JsonProcessingException e) {
            throw Problem.badCall("the body is not JSON: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw Problem.badCall("the body could not be read: " + e.getMessage());
        }
    }

    boolean isAbsent() {
        return node.isMissingNode() || node.isNull();
    }

    JsonBody required() {
        expect(!isAbsent(), "given");
        return this;
    }

    JsonBody field(String name) {
        expect(node.isObject(), "an object");
        return new JsonBody(node.path(name), place.isEmpty() ? name : place + "." + name);
    }

    String text() {
        expect(node.isTextual(), "a string");
        return node.asText();
    }

    @Nullable
    String optionalText() {
        return isAbsent() ? null : text();
    }

    @Nullable
    Boolean optionalFlag() {
        expect(isAbsent() || node.isBoolean(), "true or false");
        return isAbsent() ? null : node.booleanValue();
    }

    @Nullable
    Integer optionalIndex() {
        expect(isAbsent() || (node.isInt() && node.intValue() >= 0), "a whole number from 0");
        return isAbsent() ? null : node.intValue();
    }

    List<JsonBody> items() {
        expect(isAbsent() || node.isArray(), "an array");
        List<JsonBody> items = new ArrayList<>();
        node.forEach(item -> items.add(new JsonBody(item, place + "[" + items.size() + "]")));
        return items;
    }

    Map<String, String> texts() {
        expect(isAbsent() || node.isObject(), "an object");
        Map<String, String> texts = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(name -> texts.put(name, field(name).text()));
        return texts;
    }

    private void expect(boolean holds, String kind) {
        if (!holds) {
            throw Problem.badCall("the field '" + place + "' " + (isAbsent() ? "is missing" : "must be " + kind));
        }
    }
}
