/** Numbers as text, and the optional abilities of a function that the solver asks for. Not API. */
@NullMarked
package org.bregman.functions.support;

import org.jspecify.annotations.NullMarked;
