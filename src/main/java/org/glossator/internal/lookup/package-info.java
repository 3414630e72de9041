/** The one way from a word, and perhaps its sentence, to its answer. */
@NullMarked
package org.glossator.internal.lookup;

import org.jspecify.annotations.NullMarked;
