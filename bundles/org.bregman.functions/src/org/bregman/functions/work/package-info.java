/** How numerical work is run: cancelled, budgeted, shared among cores, remembered, and kept apart from a stranger's code. */
@NullMarked
package org.bregman.functions.work;

import org.jspecify.annotations.NullMarked;
