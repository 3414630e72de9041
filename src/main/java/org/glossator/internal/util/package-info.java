/** Errors, time budgets, files and other means that know nothing of words. */
package org.glossator.internal.util;
