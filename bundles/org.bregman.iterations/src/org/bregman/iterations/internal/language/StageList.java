package org.bregman.iterations.internal.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bregman.functions.numerics.Vectors;

/** Collects the stages of a method, each once, and does the algebra of weighted sums. */
final class StageList {
    /** Counts at which no formula is 0 or 1 by accident, so that its value there tells what it is for every k. */
    private static final Stage.Counts GENERIC = new Stage.Counts(Math.E * Math.PI, 7, 11);

    private static final Stage.Counts FIRST = new Stage.Counts(0, 1, 1);

    /** A limit: weights that add up to within this share of their size are taken to do so exactly. */
    private static final double EXACTLY = 1e-13;

    final List<Stage> stages = new ArrayList<>();
    final List<StepProgram.Span> spans = new ArrayList<>();
    private final Map<Stage, Integer> places = new HashMap<>();
    private double[] generic = {};
    private double[] first = {};

    StageList() {
        // A center starts from the earliest of its points, which is x if that is one of them.
        add(Stage.Given.ITERATE);
    }

    int add(Stage stage) {
        return add(stage, 0, 0);
    }

    int add(Stage stage, int from, int to) {
        Integer known = places.putIfAbsent(stage, stages.size());
        if (known != null) {
            return known;
        }
        int place = stages.size();
        stages.add(stage);
        spans.add(new StepProgram.Span(from, to));
        if (place == generic.length) {
            generic = Arrays.copyOf(generic, 2 * place + 1);
            first = Arrays.copyOf(first, generic.length);
        }
        if (stage instanceof Stage.Formula formula) {
            generic[place] = formula.value(generic, GENERIC);
            first[place] = formula.value(first, FIRST);
        }
        return place;
    }

    int constant(double value) {
        return add(new Stage.Constant(value));
    }

    int arithmetic(char operator, int left, int right) {
        return add(new Stage.Arithmetic(operator, left, right));
    }

    /** A number's value in the first iteration. */
    double first(int number) {
        return first[number];
    }

    Piece.Combination alone(int point) {
        return new Piece.Combination(Map.of(point, constant(1)));
    }

    /** The number of points that a stage has, as a stage. */
    int size(int stage) {
        if (stages.get(stage) instanceof Stage.Images list) {
            return add(list.action() == Stage.Action.T ? Stage.Count.MAPS : Stage.Count.SETS);
        }
        return constant(1);
    }

    /** Each weight multiplied or divided by a number. */
    Piece.Combination scaled(Piece.Combination sum, char operator, int number) {
        Map<Integer, Integer> weights = new TreeMap<>();
        sum.weights().forEach((point, weight) -> weights.put(point, arithmetic(operator, weight, number)));
        return new Piece.Combination(weights);
    }

    Piece.Combination plus(Piece.Combination left, Piece.Combination right) {
        Map<Integer, Integer> weights = new TreeMap<>(left.weights());
        right.weights().forEach((point, weight) -> weights.merge(point, weight, (a, b) -> arithmetic('+', a, b)));
        return new Piece.Combination(weights);
    }

    private static List<Stage.Term> terms(Piece.Combination sum) {
        return sum.weights().entrySet().stream()
                .map(entry -> new Stage.Term(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Whether the weights have this total for every k. */
    boolean addUpTo(List<Stage.Term> terms, double total) {
        double[] weights = new double[terms.size()];
        for (int k = 0; k < weights.length; k++) {
            int size = size(terms.get(k).point());
            weights[k] = generic[terms.get(k).weight()] * generic[size];
        }
        return Math.abs(Vectors.sum(weights) - total) <= EXACTLY * Vectors.sum(Vectors.abs(weights));
    }

    /** Such as x − xprev. */
    boolean isDifference(Piece.Combination sum) {
        return addUpTo(terms(sum), 0);
    }

    /** The stage of the point that a sum is. */
    int point(Piece.Combination sum, boolean ofGradients, int from, int to) {
        List<Stage.Term> terms = terms(sum);
        Stage.Term only = terms.getFirst();
        boolean plain = terms.size() == 1
                && only.weight() == constant(1)
                && !(stages.get(only.point()) instanceof Stage.Images);
        return plain ? only.point() : add(new Stage.Sum(ofGradients, terms), from, to);
    }
}
