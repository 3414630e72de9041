/** Searching and completing. */
@NullMarked
package org.glossator.internal.features.search;

import org.jspecify.annotations.NullMarked;
