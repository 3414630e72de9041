/** Describes the unknown words of a text: a {@link Tally} counts them, and {@link Reporter} explains them. */
package org.glossator.internal.features.report;
