/** The language in which a method is typed: its text is read into a list of stages, which one iteration works out in order. */
@NullMarked
package org.bregman.iterations.internal.language;

import org.jspecify.annotations.NullMarked;
