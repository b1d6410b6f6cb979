/** Points from files and pasted text. {@code PointReader} is the way in. It uses neither {@code write} nor the solver. */
@NullMarked
package org.bregman.io.read;

import org.jspecify.annotations.NullMarked;
