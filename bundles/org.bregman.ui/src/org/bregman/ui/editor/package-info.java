/** The scenario editor. It may use {@code transfer} and below. */
@NullMarked
package org.bregman.ui.editor;

import org.jspecify.annotations.NullMarked;
