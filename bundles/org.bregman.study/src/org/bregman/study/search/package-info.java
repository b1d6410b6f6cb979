/** One question put to many sets: to those along a sweep, or to all of a grid or a sample, with the simplest examples. */
@NullMarked
package org.bregman.study.search;

import org.jspecify.annotations.NullMarked;
