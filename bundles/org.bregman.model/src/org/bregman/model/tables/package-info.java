/** The cells of a scenario as they were typed, and the choices that turn them into points. */
@NullMarked
package org.bregman.model.tables;

import org.jspecify.annotations.NullMarked;
