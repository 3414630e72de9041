/** The home on disk, and the generations of files that are built beside the old and swapped in. */
package org.glossator.internal.store;
