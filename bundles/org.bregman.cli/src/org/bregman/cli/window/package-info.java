/** The start of the window. It may use all other packages of the command line. */
@NullMarked
package org.bregman.cli.window;

import org.jspecify.annotations.NullMarked;
