/** The pictures. This is the only package that knows SWTChart. */
@NullMarked
package org.bregman.ui.plot;

import org.jspecify.annotations.NullMarked;
