/** Each kind of picture, from a solved scenario to a scene. It may use {@code scene} and {@code drawing}. */
@NullMarked
package org.bregman.figure.pictures;

import org.jspecify.annotations.NullMarked;
