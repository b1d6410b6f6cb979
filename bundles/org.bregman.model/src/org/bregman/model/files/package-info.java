/** Workspaces and problems as JSON: reading each format, saving safely, and recovery. */
@NullMarked
package org.bregman.model.files;

import org.jspecify.annotations.NullMarked;
