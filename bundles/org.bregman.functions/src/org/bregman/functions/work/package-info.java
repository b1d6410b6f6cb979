/** How numerical work is run: cancelled, budgeted, watched, shared among cores and remembered. */
@NullMarked
package org.bregman.functions.work;

import org.jspecify.annotations.NullMarked;
