package org.glossator.internal.sources.download;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Where Maven's central repository is: by the user's {@code settings.xml}, and by the build of this program. */
final class MavenSettings {
    private static final String CENTRAL = "central";

    private MavenSettings() {}

    /** As Maven chooses: a mirror of "central" by name comes before one of a pattern. */
    static List<String> mirrors(Path settings) {
        List<String> found = new ArrayList<>();
        try (InputStream in = Files.newInputStream(settings)) {
            NodeList mirrors = parser().parse(in).getElementsByTagName("mirror");
            for (int i = 0; i < mirrors.getLength(); i++) {
                Element mirror = (Element) mirrors.item(i);
                List<String> of = List.of(text(mirror, "mirrorOf").split("\\s*,\\s*", -1));
                String url = text(mirror, "url");
                if (coversCentral(of) && url.matches("(?:https?|file):[^\\s{}]+")) {
                    found.add(of.equals(List.of(CENTRAL)) ? 0 : found.size(), url);
                }
            }
        } catch (IOException | SAXException | ParserConfigurationException unusable) {
            // Most users have no settings, and the build's repository serves them.
            return List.of();
        }
        return found;
    }

    private static boolean coversCentral(List<String> patterns) {
        return !patterns.contains("!" + CENTRAL)
                && Stream.of(CENTRAL, "*", "external:*").anyMatch(patterns::contains);
    }

    private static DocumentBuilder parser() throws ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        DocumentBuilder parser = factory.newDocumentBuilder();
        parser.setErrorHandler(new DefaultHandler());
        return parser;
    }

    private static String text(Element parent, String child) {
        NodeList found = parent.getElementsByTagName(child);
        return found.getLength() == 0 ? "" : found.item(0).getTextContent().strip();
    }

    /** The repository that Maven wrote into a resource; none if something else built the program. */
    static List<String> ofBuild() {
        try (InputStream in = MavenSettings.class.getResourceAsStream("build.properties")) {
            Properties build = new Properties();
            if (in != null) {
                build.load(in);
            }
            return Stream.ofNullable(build.getProperty("repository")).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
