/** The perspective that gathers the editor and the views. */
@NullMarked
package org.bregman.ui;

import org.jspecify.annotations.NullMarked;
