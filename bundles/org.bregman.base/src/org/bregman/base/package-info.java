/** Application plumbing: the user's folder, safe writes, refusals and escaped text. The library does not need it. */
@NullMarked
package org.bregman.base;

import org.jspecify.annotations.NullMarked;
