/** The HTTP API: {@link WebServer}, and a {@link Routes} class for each feature. */
package org.glossator.internal.http;

import org.glossator.internal.http.exchange.Routes;
