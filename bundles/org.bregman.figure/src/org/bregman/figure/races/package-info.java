/** Pictures of feasibility problems: the sets, the paths of the methods, one step, and the gap. */
@NullMarked
package org.bregman.figure.races;

import org.jspecify.annotations.NullMarked;
