/** Results and points as tables, CSV, JSON and LaTeX. It does not use {@code read}. */
@NullMarked
package org.bregman.io.write;

import org.jspecify.annotations.NullMarked;
