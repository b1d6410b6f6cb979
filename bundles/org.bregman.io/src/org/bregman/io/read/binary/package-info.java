/** The readers of NumPy, MATLAB and Excel files. */
@NullMarked
package org.bregman.io.read.binary;

import org.jspecify.annotations.NullMarked;
