/**
 * All that a home can be asked, whatever the way in. {@link Lexicons} looks words up, and hands out a class for each
 * other feature.
 */
package org.glossator.internal.service;
