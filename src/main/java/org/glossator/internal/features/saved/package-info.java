/** The words that the user saved while reading. */
@NullMarked
package org.glossator.internal.features.saved;

import org.jspecify.annotations.NullMarked;
