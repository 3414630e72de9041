package org.glossator.internal.formats.markup;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An XML element or, with no name, a piece of text. Names are local: they have no prefix. */
record Node(String name, Map<String, String> attributes, List<Node> children, String characters) {
    static Node ofText(String characters) {
        return new Node("", Map.of(), List.of(), characters);
    }

    boolean isText() {
        return name.isEmpty();
    }

    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    List<Node> named(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).toList();
    }

    /** The elements of this name at any depth, in the order of the file. */
    Stream<Node> find(String wanted) {
        return children.stream().flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.find(wanted));
    }

    @Nullable
    String textOf(String wanted) {
        return find(wanted)
                .map(Node::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(null);
    }

    String text() {
        return textWithout(Set.of());
    }

    String textWithout(Set<String> omitted) {
        StringBuilder text = new StringBuilder();
        gather(omitted, text);
        return Card.tidy(text.toString());
    }

    private void gather(Set<String> omitted, StringBuilder text) {
        if (name.equals("sub") || name.equals("sup")) {
            // A line break before an index comes from indenting the XML.
            int end = Card.endOfText(text);
            if (text.indexOf("\n", end) >= 0) {
                text.setLength(end);
            }
        }
        text.append(name.equals("lb") || name.equals("br") ? " " : characters);
        children.stream().filter(child -> !omitted.contains(child.name)).forEach(child -> child.gather(omitted, text));
    }
}
