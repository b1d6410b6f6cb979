/** The commands that copy or export the item in front. */
@NullMarked
package org.bregman.ui.commands.export;

import org.jspecify.annotations.NullMarked;
