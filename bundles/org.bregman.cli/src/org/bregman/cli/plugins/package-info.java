/** {@code bregman plugin}: making, building and installing plug-ins. It may use {@code terminal} and {@code options}. */
@NullMarked
package org.bregman.cli.plugins;

import org.jspecify.annotations.NullMarked;
