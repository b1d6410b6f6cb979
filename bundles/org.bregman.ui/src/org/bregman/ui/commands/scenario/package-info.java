/** The commands that work on the scenario in front. */
@NullMarked
package org.bregman.ui.commands.scenario;

import org.jspecify.annotations.NullMarked;
