package org.glossator.internal.formats.markup;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Streams the elements of given names out of an XML file, one small tree at a time. */
final class XmlRecords {
    private static final int DEEPEST = 100;
    private static final int LONGEST_RECORD = 4_000_000;
    /** What an element counts for in the length of a record, so that empty ones cannot fill the heap. */
    private static final int ELEMENT_LENGTH = 16;

    @FunctionalInterface
    interface Handler {
        /** Returns whether to read on. */
        boolean accept(Node record, String place) throws IOException;
    }

    private final Path file;
    private final Set<String> names;
    private final EntrySink faults;
    private int linesBefore;
    private long length;
    private @Nullable String damage;

    /** The outermost element, if it is among the names, is handed over at once and with no children. */
    XmlRecords(Path file, Set<String> names, EntrySink faults) {
        this.file = file;
        this.names = names;
        this.faults = faults;
    }

    void read(ReadOptions options, Handler handler) throws IOException {
        try (Reader text = XmlSource.text(file, options)) {
            linesBefore = XmlSource.skipToMarkup(text);
            scan(XmlSource.parser(text), handler);
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber() + linesBefore;
            String detail = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
            throw Problem.failure(
                    file.getFileName() + ", line " + line + ": the XML is damaged or cut short: " + Card.tidy(detail),
                    e);
        }
    }

    private void scan(XMLStreamReader xml, Handler handler) throws XMLStreamException, IOException {
        int depth = 0;
        boolean wanted = true;
        while (wanted && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                faults.skipped(place(xml), unexpanded(xml));
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                boolean named = names.contains(xml.getLocalName());
                if (named && depth > 0) {
                    wanted = handOver(xml, depth + 1, handler);
                } else {
                    Node element = element(xml, ++depth);
                    if (element.name().equals("include")) {
                        faults.skipped(place(xml), "XInclude is not followed; join the files with xmllint --xinclude");
                    }
                    wanted = !named || handler.accept(element, place(xml));
                }
            }
        }
    }

    private boolean handOver(XMLStreamReader xml, int depth, Handler handler) throws XMLStreamException, IOException {
        String place = place(xml);
        length = 0;
        damage = null;
        Node record = tree(xml, depth);
        if (damage != null) {
            faults.skipped(place, damage);
            return true;
        }
        return handler.accept(record, place);
    }

    private Node tree(XMLStreamReader xml, int depth) throws XMLStreamException {
        Node parent = element(xml, depth);
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            Node child =
                    switch (event) {
                        case XMLStreamConstants.START_ELEMENT -> tree(xml, depth + 1);
                        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> Node.ofText(xml.getText());
                        case XMLStreamConstants.ENTITY_REFERENCE -> Node.ofText(entity(xml));
                        default -> Node.ofText("");
                    };
            length += child.characters().length() + ELEMENT_LENGTH;
            if (length > LONGEST_RECORD) {
                damage = "the entry is longer than " + LONGEST_RECORD + " characters";
            } else {
                parent.children().add(child);
            }
        }
        return parent;
    }

    /** The names that HTML defines, such as nbsp, are known without a DTD. */
    private String entity(XMLStreamReader xml) {
        String text = org.jsoup.nodes.Entities.getByName(xml.getLocalName());
        if (text.isEmpty()) {
            damage = unexpanded(xml);
        }
        return text;
    }

    private static String unexpanded(XMLStreamReader xml) {
        return "the entity &" + xml.getLocalName() + "; is not expanded, since DTDs are not read";
    }

    private Node element(XMLStreamReader xml, int depth) {
        if (depth > DEEPEST) {
            throw Problem.failure(
                    file.getFileName() + ", " + place(xml) + ": elements are nested more than " + DEEPEST + " deep");
        }
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
            length += xml.getAttributeValue(i).length();
        }
        return new Node(xml.getLocalName(), attributes, new ArrayList<>(), "");
    }

    private String place(XMLStreamReader xml) {
        return "line " + (xml.getLocation().getLineNumber() + linesBefore);
    }
}
