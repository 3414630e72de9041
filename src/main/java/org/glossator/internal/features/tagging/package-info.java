/** Tagging texts and training taggers. */
@NullMarked
package org.glossator.internal.features.tagging;

import org.jspecify.annotations.NullMarked;
