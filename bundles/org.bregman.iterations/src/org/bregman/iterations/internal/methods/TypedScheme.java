package org.bregman.iterations.internal.methods;

import java.util.Optional;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.language.Stage;
import org.bregman.iterations.internal.language.StepProgram;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;
import org.bregman.solver.Operator;

/** A method that is given by its text. */
public final class TypedScheme implements Scheme {
    private final StepProgram program;
    private final Optional<RowAction> rowAction;
    private final boolean looksBack;

    /** Throws {@link IllegalArgumentException} with the column of the fault. */
    public TypedScheme(String text) {
        program = StepProgram.of(text);
        rowAction = RowAction.of(program);
        looksBack = program.stages().contains(Stage.Given.PREVIOUS);
    }

    public StepProgram program() {
        return program;
    }

    @Override
    public PrimalDual next(StepContext step) {
        return new TypedStep(program, step).next();
    }

    @Override
    public Optional<PrimalDual> leap(StepContext step, int count) {
        return rowAction.flatMap(action -> action.leap(step, count));
    }

    @Override
    public Optional<Operator> operator() {
        return program.stages().get(program.result()) instanceof Stage.Circumcenter center
                ? Optional.of(center.operator())
                : Optional.empty();
    }

    @Override
    public Optional<String> text(int sets) {
        return Optional.of(program.text());
    }

    @Override
    public Optional<String> lack(int sets, int maps) {
        return program.lack(sets, maps);
    }

    @Override
    public boolean usesMaps() {
        return program.uses(Stage.Action.T);
    }

    @Override
    public boolean reflects() {
        return program.uses(Stage.Action.R);
    }

    private boolean has(Class<? extends Stage> kind) {
        return program.all(kind).findAny().isPresent();
    }

    @Override
    public boolean mayCycle() {
        return has(Stage.Circumcenter.class);
    }

    @Override
    public boolean mayCreep() {
        return has(Stage.Sum.class) || choosesOneSet();
    }

    @Override
    public boolean choosesOneSet() {
        return has(Stage.Choice.class);
    }

    @Override
    public boolean isRandom() {
        return program.all(Stage.Choice.class).anyMatch(choice -> choice.rule() == Stage.Rule.RANDOM);
    }

    @Override
    public boolean looksBack() {
        return looksBack;
    }

    /** A sum of projections is taken without writing them out. */
    @Override
    public boolean writesOutEverySet() {
        return program.all(Stage.Images.class).anyMatch(list -> list.action() == Stage.Action.R)
                || program.all(Stage.Circumcenter.class)
                        .flatMap(center -> center.points().stream())
                        .anyMatch(point -> program.stages().get(point) instanceof Stage.Images);
    }
}
