package org.glossator.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import org.glossator.internal.util.Problem;

/**
 * Decodes a file, and gives every line end as a line feed. It drives the decoder itself, because the JDK's readers read
 * ahead and cannot say on which line a bad byte stands.
 */
final class StrictReader extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char DOS_END_OF_FILE = '\u001A';

    private final Path file;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private int line = 1;
    private char before = '\n';
    private boolean ended;
    private boolean undecodable;

    StrictReader(Path file, Charset encoding) throws IOException {
        this.file = file;
        this.decoder = encoding.newDecoder();
        this.in = FileBytes.open(file);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (chars.hasRemaining() || (count == 0 && decodeMore()))) {
            char next = chars.get();
            if (next == 0) {
                throw refusal("this is a binary file, not text; if it is text, name its encoding with --encoding")
                        .askingFor("encoding");
            }
            // Files that were joined carry these at the start of later lines too.
            if ((next == BYTE_ORDER_MARK || next == DOS_END_OF_FILE) && (before == '\n' || before == '\r')) {
                continue;
            }
            if (next == '\r' || (next == '\n' && before != '\r')) {
                line++;
                into[offset + count++] = '\n';
            } else if (next != '\n') {
                into[offset + count++] = next;
            }
            before = next;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private boolean decodeMore() throws IOException {
        while (!chars.hasRemaining()) {
            if (undecodable) {
                throw refusal("the bytes are not " + decoder.charset().name()
                                + "; the file is damaged, mixes encodings, or needs another --encoding")
                        .askingFor("encoding");
            }
            if (ended) {
                return false;
            }
            bytes.compact();
            bytes.position(bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
            ended = bytes.hasRemaining();
            undecodable = decoder.decode(bytes.flip(), chars.clear(), ended).isError();
            chars.flip();
        }
        return true;
    }

    private Problem refusal(String cause) {
        return Problem.failure(file + ", line " + line + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
