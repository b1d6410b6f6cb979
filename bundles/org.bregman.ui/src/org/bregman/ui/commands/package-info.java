/** The commands behind the menus and the keys. */
@NullMarked
package org.bregman.ui.commands;

import org.jspecify.annotations.NullMarked;
