/** One class for each command that computes. It may use {@code terminal} and {@code options}. */
@NullMarked
package org.bregman.cli.commands;

import org.jspecify.annotations.NullMarked;
