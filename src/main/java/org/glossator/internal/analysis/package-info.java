/**
 * Explains a word: each {@link Analyser}, most of them in the subpackages, makes {@link Proposal}s, and one
 * {@link Ranker} compares their costs.
 */
package org.glossator.internal.analysis;

import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Proposal;
