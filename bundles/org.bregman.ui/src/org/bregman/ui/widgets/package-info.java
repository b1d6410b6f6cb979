/** Widgets and background work that several parts share. It uses no other package of this bundle. */
@NullMarked
package org.bregman.ui.widgets;

import org.jspecify.annotations.NullMarked;
