/** Curves, marks and legends, and their layout in pixels. It uses no other package of this bundle. */
@NullMarked
package org.bregman.figure.scene;

import org.jspecify.annotations.NullMarked;
