package org.glossator.internal.tagging.tcf;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TcfRoomTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aTreeTooLargeForTheHeapIsRefusedBeforeItIsBuilt(String encoding) {
        byte[] threeHundredNodes = "<a b=\"1\">c</a><d/>".repeat(100).getBytes(Charset.forName(encoding));
        TcfXml.checkRoom(threeHundredNodes, 300 * 640);
        assertThatThrownBy(() -> TcfXml.checkRoom(threeHundredNodes, 299 * 640))
                .hasMessageContaining("more than 299 XML elements and attributes");
    }
}
