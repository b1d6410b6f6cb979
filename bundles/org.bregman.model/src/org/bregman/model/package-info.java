/** Workspaces and their items as immutable values, with their history. Not API. */
@NullMarked
package org.bregman.model;

import org.jspecify.annotations.NullMarked;
