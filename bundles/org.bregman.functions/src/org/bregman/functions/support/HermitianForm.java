package org.bregman.functions.support;

import org.bregman.functions.PointForm;

/** A form whose points are Hermitian matrices: the real parts row by row, and then the imaginary parts. */
public interface HermitianForm extends PointForm {}
