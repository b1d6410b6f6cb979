/** What the pictures share: the request, its settings, and the layers that are drawn. It may use {@code scene}. */
@NullMarked
package org.bregman.figure.drawing;

import org.jspecify.annotations.NullMarked;
