/** Writes a language as a dictionary for other programs. Start at {@link Exporter}. */
package org.glossator.internal.features.export;
