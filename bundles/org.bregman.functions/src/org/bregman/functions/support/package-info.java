/** Small tools that the workbench's own bundles share. Not API. */
@NullMarked
package org.bregman.functions.support;

import org.jspecify.annotations.NullMarked;
