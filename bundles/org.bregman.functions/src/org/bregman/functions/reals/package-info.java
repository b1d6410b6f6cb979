/** Numbers of any length with a proved bound on their error, and their conversion at the API. */
@NullMarked
package org.bregman.functions.reals;

import org.jspecify.annotations.NullMarked;
