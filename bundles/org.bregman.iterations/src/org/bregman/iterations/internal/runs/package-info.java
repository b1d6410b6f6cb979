/** The methods, and what is recorded and said of a run. */
@NullMarked
package org.bregman.iterations.internal.runs;

import org.jspecify.annotations.NullMarked;
