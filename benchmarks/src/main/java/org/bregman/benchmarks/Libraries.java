package org.bregman.benchmarks;

import dev.ludovic.netlib.blas.JavaBLAS;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RRQRDecomposition;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.R064Store;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The steps that the solver would hand to a library: a QR factorisation of the edges, or a product A Bᵀ. */
@State(Scope.Benchmark)
public class Libraries {
    @Param("20x100000")
    public String size = "";

    private double[][] rows = {};
    private double[][] copy = {};
    private DMatrixRMaj ejml = new DMatrixRMaj();
    private DMatrixRMaj ejmlCopy = new DMatrixRMaj();
    private R064Store columns = R064Store.FACTORY.make(1, 1);

    @Setup
    public void prepare() {
        rows = Centers.uniform(size);
        copy = Centers.uniform(size);
        ejml = new DMatrixRMaj(rows);
        ejmlCopy = ejml.copy();
        columns = R064Store.FACTORY.transpose(org.ojalgo.matrix.store.RawStore.wrap(rows));
    }

    @Benchmark
    public boolean qrEjml() {
        return DecompositionFactory_DDRM.qrp(rows[0].length, rows.length)
                .decompose(CommonOps_DDRM.transpose(ejml, null));
    }

    @Benchmark
    public boolean qrOjalgo() {
        return QR.R064.make(columns).decompose(columns);
    }

    @Benchmark
    public Object qrCommonsMath() {
        return new RRQRDecomposition(new Array2DRowRealMatrix(rows, false).transpose());
    }

    @Benchmark
    public Object productEjml() {
        return CommonOps_MT_DDRM.multTransB(ejml, ejmlCopy, null);
    }

    @Benchmark
    public Object productOjalgo() {
        return columns.transpose().multiply(columns);
    }

    @Benchmark
    public Object productNetlib() {
        int m = rows.length;
        int n = rows[0].length;
        double[] product = new double[m * m];
        JavaBLAS.getInstance().dgemm("T", "N", m, m, n, 1, ejml.data, n, ejmlCopy.data, n, 0, product, m);
        return product;
    }

    @Benchmark
    public Object productOwn() {
        return org.bregman.functions.numerics.Gram.of(rows, copy);
    }
}
