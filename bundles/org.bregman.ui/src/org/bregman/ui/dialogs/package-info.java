/** The dialogs. */
@NullMarked
package org.bregman.ui.dialogs;

import org.jspecify.annotations.NullMarked;
