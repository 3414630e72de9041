/** Adding, importing and arranging a language's sources. */
@NullMarked
package org.glossator.internal.features.sources;

import org.jspecify.annotations.NullMarked;
