/** The perspective, and the making of the session that is handed to every part. It may use all other packages. */
@NullMarked
package org.bregman.ui;

import org.jspecify.annotations.NullMarked;
