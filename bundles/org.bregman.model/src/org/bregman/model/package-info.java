/** Workspaces and scenarios as immutable values, their history and their file. Not API. */
@NullMarked
package org.bregman.model;

import org.jspecify.annotations.NullMarked;
