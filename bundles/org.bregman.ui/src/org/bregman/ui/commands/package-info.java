/** One handler for each command of the menus. It may use {@code plot} and below. */
@NullMarked
package org.bregman.ui.commands;

import org.jspecify.annotations.NullMarked;
