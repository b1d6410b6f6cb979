/** The functions that are contributed to the extension point {@code org.bregman.registry.legendreFunctions}. */
@NullMarked
package org.bregman.registry;

import org.jspecify.annotations.NullMarked;
