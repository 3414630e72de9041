/** Fits the weights of the ranking to labelled words. */
package org.glossator.internal.features.fitting;
