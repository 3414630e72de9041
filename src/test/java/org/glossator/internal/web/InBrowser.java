package org.glossator.internal.web;

import org.glossator.internal.http.TestServer;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * What a test of the page starts from: a server with a new home, and a new browser, for each test class. The server
 * has a path prefix, so that an address which ignores it fails.
 */
abstract class InBrowser {
    @RegisterExtension
    static final TestServer server = new TestServer("/some/prefix");

    @RegisterExtension
    static final Browser browser = new Browser();
}
