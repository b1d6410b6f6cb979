/** What the cells of a table mean, whatever format they came in: titles, the header, labels and numbers. */
@NullMarked
package org.bregman.io.table;

import org.jspecify.annotations.NullMarked;
