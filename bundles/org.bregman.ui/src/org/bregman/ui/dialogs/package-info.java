/** The dialogs. It may use {@code session}, {@code chart} and {@code widgets}. */
@NullMarked
package org.bregman.ui.dialogs;

import org.jspecify.annotations.NullMarked;
