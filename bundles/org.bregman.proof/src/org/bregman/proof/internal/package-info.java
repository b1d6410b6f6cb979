/** Raises the precision until a verdict is proved, and hands it out as the API's types. */
@NullMarked
package org.bregman.proof.internal;

import org.jspecify.annotations.NullMarked;
