package org.bregman.study.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.ComplexTables;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.registry.FunctionDescriptor;
import org.bregman.study.ChosenFunction;

/** Brings a table and its function into step, where one of them is complex and the other is not. */
public final class ComplexData {
    private ComplexData() {}

    /**
     * Throws {@link InputException} if the function takes no complex numbers.
     *
     * @param complex whether the table holds real parts and then imaginary parts
     */
    public static Scenario matched(Scenario scenario, boolean complex, Consumer<String> notes) {
        PointTable table = scenario.points();
        PointLayout layout = ChosenFunction.layoutOf(scenario.function());
        if (layout == PointLayout.HERMITIAN) {
            boolean real = !complex && PointLayout.MATRIX.size(table.usedDimension()) > 0;
            return real ? scenario.withPoints(ComplexTables.split(table)) : scenario;
        }
        if (!complex) {
            return scenario;
        }
        Optional<FunctionChoice> twin = ChosenFunction.descriptor(scenario.function())
                .filter(FunctionDescriptor::isFamily)
                .map(real -> ChosenFunction.family(real.id() + "-complex"))
                .filter(choice -> ChosenFunction.descriptor(choice).isPresent());
        if (twin.isPresent()) {
            notes.accept("The matrices are complex, so " + twin.get().id() + " is used.");
            return scenario.withFunction(
                    twin.get().withConjugate(scenario.function().conjugate()));
        }
        int half = table.dimension() / 2;
        if (table.rows().stream()
                .anyMatch(row -> Arrays.stream(row.values(), half, 2 * half).anyMatch(t -> Math.abs(t) > 0))) {
            throw new InputException(
                    "The numbers are complex, which only functions of Hermitian matrices take. Choose one (--function log-det-complex or von-neumann-complex).");
        }
        notes.accept("Took the real parts, since every imaginary part is 0.");
        return scenario.withPoints(
                table.withoutCoordinates(IntStream.range(half, 2 * half).boxed().collect(Collectors.toSet())));
    }

    /** The scenario with probes, which are real or complex as its function needs. The flag is as for {@link #matched}. */
    public static Scenario withProbes(Scenario scenario, PointTable probes, boolean complex) {
        boolean hermitian = ChosenFunction.layoutOf(scenario.function()) == PointLayout.HERMITIAN;
        if (complex && !hermitian) {
            throw new InputException(
                    "The probes are complex, and the points are not. Choose a function of Hermitian matrices (--function log-det-complex or von-neumann-complex).");
        }
        boolean real = hermitian
                && !complex
                && 2 * probes.dimension() == scenario.points().usedDimension();
        return scenario.withPoints(scenario.points().withProbes(real ? ComplexTables.split(probes) : probes));
    }
}
