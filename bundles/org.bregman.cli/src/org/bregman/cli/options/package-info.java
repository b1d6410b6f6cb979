/** Options that several commands share. It may use {@code terminal}. */
@NullMarked
package org.bregman.cli.options;

import org.jspecify.annotations.NullMarked;
