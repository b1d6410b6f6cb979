/** What is derived from a table before it is solved: a function to suggest, a matrix, Gaussians. */
@NullMarked
package org.bregman.study.data;

import org.jspecify.annotations.NullMarked;
