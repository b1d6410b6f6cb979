/** What is derived for a function that does not supply it. It may use {@code support}. */
@NullMarked
package org.bregman.functions.internal.derived;

import org.jspecify.annotations.NullMarked;
