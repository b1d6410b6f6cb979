/** Reports, what is written of a sweep, a search or a profile, and the scripts that repeat a question. */
@NullMarked
package org.bregman.io.write.reports;

import org.jspecify.annotations.NullMarked;
