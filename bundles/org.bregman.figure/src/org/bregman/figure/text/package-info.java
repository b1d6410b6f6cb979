/** Labels: their type, and the little mathematics that they can hold. */
@NullMarked
package org.bregman.figure.text;

import org.jspecify.annotations.NullMarked;
