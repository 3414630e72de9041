/** The user's own words. */
@NullMarked
package org.glossator.internal.features.ownwords;

import org.jspecify.annotations.NullMarked;
