/** From a problem to the runs of its methods, and to profiles over many problems. */
@NullMarked
package org.bregman.study.runs;

import org.jspecify.annotations.NullMarked;
