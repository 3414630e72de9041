/** A home's languages: which there are, the generation of each that is open, and how a change becomes the next. */
@NullMarked
package org.glossator.internal.languages;

import org.jspecify.annotations.NullMarked;
