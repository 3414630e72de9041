package org.glossator.internal.http.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML, or HTML, in which text can only ever be text. Attributes come as name, value, name, value. */
final class Markup {
    private final StringWriter written = new StringWriter();
    private final XMLStreamWriter writer;

    private interface Writing {
        void run() throws XMLStreamException;
    }

    Markup(String prologue) {
        written.write(prologue);
        try {
            writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(written);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    Markup open(String name, String... attributes) {
        return write(() -> writer.writeStartElement(name), attributes);
    }

    Markup empty(String name, String... attributes) {
        return write(() -> writer.writeEmptyElement(name), attributes);
    }

    Markup element(String name, String text, String... attributes) {
        return open(name, attributes).text(text).close();
    }

    Markup text(String text) {
        return write(() -> writer.writeCharacters(text));
    }

    Markup close() {
        return write(writer::writeEndElement);
    }

    /** Closes whatever is still open. */
    byte[] finish() {
        write(writer::writeEndDocument).write(writer::flush);
        return written.toString().getBytes(UTF_8);
    }

    private Markup write(Writing writing, String... attributes) {
        try {
            writing.run();
            for (int at = 0; at < attributes.length; at += 2) {
                writer.writeAttribute(attributes[at], attributes[at + 1]);
            }
            return this;
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }
}
