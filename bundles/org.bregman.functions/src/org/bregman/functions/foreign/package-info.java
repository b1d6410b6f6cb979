/** The guard around a stranger's code: a plug-in's function, or one that a client of the library wrote. Not API. */
@NullMarked
package org.bregman.functions.foreign;

import org.jspecify.annotations.NullMarked;
