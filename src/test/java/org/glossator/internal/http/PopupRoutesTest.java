package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.glossator.internal.features.corpora.SmallLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PopupRoutesTest {
    @RegisterExtension
    static final TestServer server = new TestServer();

    @ParameterizedTest
    @CsvSource({
        "lang=bg&q=книгите, 200, >book<",
        "q=правитеството, 200, A misspelling of",
        "q=Zeitungsregal, 200, >shelf<",
        "q=етикет, 200, &amp; &lt;img",
        "q=%22%3E%3Cimg%3E, 200, &lt;img&gt;",
        "lang=bg&q=книга, 200, class=\"senses\"><li><span lang=\"en\">book<",
        "lang=bg, 400, is missing",
        "lang=fr&q=livre, 404, fr",
        "lang=%3Cimg%3E&q=a, 400, &lt;img&gt;"
    })
    void answersWithAPageThatAnyoneMayFrame(String query, int status, String shown) throws Exception {
        HttpResponse<String> response = server.send("GET", "/popup?" + query);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.body())
                .startsWith("<!doctype html>")
                .contains(shown)
                .doesNotContain("<img", "<script");
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/html");
        assertThat(response.headers().allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .contains("default-src 'none'")
                .doesNotContain("frame-ancestors");
    }

    @Test
    void aWordKnownByItsStemLinksToItsRelatives(@TempDir Path folder) throws Exception {
        server.addCorpus(Files.writeString(folder.resolve("text.txt"), SmallLanguage.text()), "qaa");
        assertThat(server.send("GET", "/popup?lang=qaa&q=" + SmallLanguage.UNSEEN)
                        .body())
                .contains("Seen with the stem", ">bordek</b>", "q=wabordekum");
    }

    @Test
    void theSearchDescriptionLeadsToThePageAndToSuggestions() throws Exception {
        NodeList urls = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(server.uri("/opensearch.xml?lang=bg").toString())
                .getElementsByTagNameNS("http://a9.com/-/spec/opensearch/1.1/", "Url");
        assertThat(server.send("GET", filled(urls, 0)).body()).contains("href=\"opensearch.xml\"");
        assertThat(server.json(filled(urls, 1)).toString()).startsWith("[\"кни\",[\"книга\"");
        assertThat(server.json("/opensearch/suggest?q=").toString()).isEqualTo("[\"\",[]]");
    }

    private static String filled(NodeList urls, int index) {
        return ((Element) urls.item(index)).getAttribute("template").replace("{searchTerms}", "кни");
    }
}
