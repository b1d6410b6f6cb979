/** The bytes of a file or an archive, their decoding into text and plain numbers, and the choice among its parts. */
@NullMarked
package org.bregman.io.read.source;

import org.jspecify.annotations.NullMarked;
