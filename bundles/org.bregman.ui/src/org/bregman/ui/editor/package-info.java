/** The scenario editor. */
@NullMarked
package org.bregman.ui.editor;

import org.jspecify.annotations.NullMarked;
