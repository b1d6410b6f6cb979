/** The standard streams: results, messages and progress. It uses no other package of the command line. */
@NullMarked
package org.bregman.cli.terminal;

import org.jspecify.annotations.NullMarked;
