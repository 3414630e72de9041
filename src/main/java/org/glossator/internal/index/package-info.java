/** One language's lexicon, read through {@link LexiconIndex}; {@code build} writes it. */
package org.glossator.internal.index;
