/** The headline of an entry and its tables of forms, by a language's headlines.txt and tables.txt. */
@NullMarked
package org.glossator.internal.analysis.entry;

import org.jspecify.annotations.NullMarked;
