/** MDict's {@code .mdx} files, as the writemdict project describes them, and the text that they are made from. */
@NullMarked
package org.glossator.internal.formats.mdict;

import org.jspecify.annotations.NullMarked;
