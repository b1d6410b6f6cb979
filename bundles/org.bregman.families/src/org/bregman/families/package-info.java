/** Distributions and matrices as points. It uses only what any plug-in can, and nothing uses it but the extension point. */
@NullMarked
package org.bregman.families;

import org.jspecify.annotations.NullMarked;
