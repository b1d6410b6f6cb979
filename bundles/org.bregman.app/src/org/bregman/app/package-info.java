/** The stand-alone application and its branding. */
@NullMarked
package org.bregman.app;

import org.jspecify.annotations.NullMarked;
