/**
 * Glossator as a library: start at {@link org.glossator.Glossator}. Later releases may add to this package, but take
 * nothing from it. Everything under {@code org.glossator.internal} may change in any release.
 */
package org.glossator;
