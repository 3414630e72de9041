/** The command line: {@link Main}, and a class for each command. */
package org.glossator.internal.cli;
