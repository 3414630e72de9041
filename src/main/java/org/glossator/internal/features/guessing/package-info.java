/** Guessing how a lemma inflects. */
@NullMarked
package org.glossator.internal.features.guessing;

import org.jspecify.annotations.NullMarked;
