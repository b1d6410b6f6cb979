/** The built-in functions, and what is derived for functions that do not supply it. */
@NullMarked
package org.bregman.functions.internal;

import org.jspecify.annotations.NullMarked;
