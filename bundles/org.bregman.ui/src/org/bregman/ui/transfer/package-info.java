/** Files, drops and the clipboard, in and out. It may use {@code dialogs} and below. */
@NullMarked
package org.bregman.ui.transfer;

import org.jspecify.annotations.NullMarked;
