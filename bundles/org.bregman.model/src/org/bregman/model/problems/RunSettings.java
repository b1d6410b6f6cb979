package org.bregman.model.problems;

/**
 * The switches of a problem.
 *
 * @param keepZeros whether coordinates of the start that are on the boundary stay there
 * @param startIsGradient whether the start's numbers are ∇f of the start
 * @param seed that of the random choices
 * @param seeksProjection whether the distance from the true projection is wanted, whatever it costs
 */
public record RunSettings(boolean keepZeros, boolean startIsGradient, long seed, boolean seeksProjection) {
    public static final RunSettings USUAL = new RunSettings(false, false, 0, false);

    public RunSettings withKeepZeros(boolean value) {
        return new RunSettings(value, startIsGradient, seed, seeksProjection);
    }

    public RunSettings withStartAsGradient(boolean value) {
        return new RunSettings(keepZeros, value, seed, seeksProjection);
    }

    public RunSettings withSeed(long value) {
        return new RunSettings(keepZeros, startIsGradient, value, seeksProjection);
    }

    public RunSettings withProjection(boolean value) {
        return new RunSettings(keepZeros, startIsGradient, seed, value);
    }
}
