/** Reading extensions, and installing and loading plug-ins. Not API. */
@NullMarked
package org.bregman.registry.internal;

import org.jspecify.annotations.NullMarked;
