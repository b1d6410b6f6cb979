package org.bregman.study;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.ShellText;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.MatrixRepair;
import org.bregman.model.tables.Preparation;

/**
 * One edit that puts a scenario's points into the domain of its function.
 *
 * @param advice such as "Add a pseudo-count"
 * @param button the same in a few words, with its number
 * @param options how the command line asks for it
 */
public record Remedy(String advice, String button, String options, UnaryOperator<Scenario> edit) {
    private static Remedy preparing(String advice, String button, String options, UnaryOperator<Preparation> how) {
        return new Remedy(
                advice,
                button,
                options,
                scenario -> scenario.withPoints(scenario.points()
                        .withPreparation(how.apply(scenario.points().preparation()))));
    }

    static Remedy pseudoCount(String count, boolean scaled) {
        return preparing(
                "Add a pseudo-count",
                "Add " + count + " to each",
                "--add " + count + (scaled ? " --normalize" : ""),
                how -> how.and(count, MatrixRepair.NONE, scaled));
    }

    static Remedy scaling() {
        return preparing(
                "Scale each point to sum 1",
                "Scale to sum 1",
                "--normalize",
                how -> how.and("", MatrixRepair.NONE, true));
    }

    static Remedy repairing(MatrixRepair repair) {
        boolean ridged = !repair.ridge().isEmpty();
        String options = (repair.symmetrize() ? " --symmetrize" : "")
                + (repair.clip() ? " --clip" : "")
                + (ridged ? " --ridge " + repair.ridge() : "");
        String then = repair.clip() ? "aise negative eigenvalues to 0" : "dd a multiple of the identity";
        String first = repair.symmetrize()
                ? "Take the symmetric part and " + (repair.clip() ? "r" : "a")
                : repair.clip() ? "R" : "A";
        return preparing(
                repair.clip() || ridged ? first + then : "Take the symmetric part",
                ridged ? "Add a ridge of " + repair.ridge() : repair.clip() ? "Clip eigenvalues" : "Symmetrise",
                options.strip(),
                how -> how.and("", repair, false));
    }

    /** The names are as the command line knows the columns. */
    static Remedy dropping(List<Integer> columns, List<String> names) {
        String what = columns.size() == 1 ? "column " + names.getFirst() : columns.size() + " columns";
        String list = String.join(",", names);
        return preparing(
                "Leave out " + (columns.size() == 1 ? what + ", which is" : "the " + what + " that are")
                        + " 0 throughout",
                "Leave out " + what,
                "--drop " + ShellText.quote(list),
                how -> how.withUnused(
                        Stream.concat(how.unused().stream(), columns.stream()).collect(Collectors.toSet())));
    }

    static Remedy choosing(FunctionChoice function) {
        return new Remedy(
                "Choose a function whose domain holds the points",
                "Use " + ChosenFunction.nameOf(function),
                "--function " + function.id(),
                scenario -> scenario.withFunction(function));
    }

    /** The remedies as a sentence each, with a space before it. */
    static String sentences(List<Remedy> remedies) {
        return IntStream.range(0, remedies.size())
                .mapToObj(k -> {
                    String advice = remedies.get(k).advice;
                    return (k == 0
                                    ? " " + advice
                                    : " Or " + Character.toLowerCase(advice.charAt(0)) + advice.substring(1))
                            + " (" + remedies.get(k).options + ").";
                })
                .collect(Collectors.joining());
    }
}
