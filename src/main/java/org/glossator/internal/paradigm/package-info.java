/** Guesses how a lemma inflects, from the known lemmas that end like it. */
package org.glossator.internal.paradigm;
