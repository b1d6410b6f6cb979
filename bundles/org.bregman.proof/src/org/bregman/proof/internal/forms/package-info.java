/** Closed forms as short texts. A proof does not depend on them, and each is checked against its enclosure. */
@NullMarked
package org.bregman.proof.internal.forms;

import org.jspecify.annotations.NullMarked;
