/** Wires the services together, and shares a server among its requests. */
@NullMarked
package org.glossator.internal.app;

import org.jspecify.annotations.NullMarked;
