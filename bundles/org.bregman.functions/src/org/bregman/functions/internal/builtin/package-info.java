/** The five functions of Fact 2.8 and their conjugates, in closed form. It may use {@code support}. */
@NullMarked
package org.bregman.functions.internal.builtin;

import org.jspecify.annotations.NullMarked;
