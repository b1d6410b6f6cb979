package org.bregman.families;

/** Positive definite Hermitian matrices, such as cross-spectra, under Stein's loss. */
public final class ComplexDefiniteMatrices extends HermitianMatrices {
    public ComplexDefiniteMatrices() {
        super(new DefiniteMatrices());
    }

    @Override
    public Chart chartFor(double[][] points, boolean gradients) {
        return folded(DefiniteMatrices.whitened(embedded(points), gradients, true));
    }
}
