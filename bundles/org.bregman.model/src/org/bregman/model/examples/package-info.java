/** The scenarios, problems and formulas that ship with the product. */
@NullMarked
package org.bregman.model.examples;

import org.jspecify.annotations.NullMarked;
