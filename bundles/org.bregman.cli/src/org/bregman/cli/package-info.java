/** The command line. It runs on a plain class path, and starts OSGi only for the window. Not API. */
@NullMarked
package org.bregman.cli;

import org.jspecify.annotations.NullMarked;
