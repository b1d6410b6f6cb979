/** The backward projection onto each kind of set. It knows no method. */
@NullMarked
package org.bregman.iterations.internal.sets;

import org.jspecify.annotations.NullMarked;
