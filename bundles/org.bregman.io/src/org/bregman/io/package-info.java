/** Point tables in, result tables out. Not API. */
@NullMarked
package org.bregman.io;

import org.jspecify.annotations.NullMarked;
