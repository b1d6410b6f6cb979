/** A picture on a page, as PDF, SVG, PNG or TikZ. It may use {@code pictures} and {@code scene}. */
@NullMarked
package org.bregman.figure.export;

import org.jspecify.annotations.NullMarked;
