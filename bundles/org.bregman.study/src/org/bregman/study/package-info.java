/** From a scenario to its results: what the window and the command line both do. Not API. */
@NullMarked
package org.bregman.study;

import org.jspecify.annotations.NullMarked;
