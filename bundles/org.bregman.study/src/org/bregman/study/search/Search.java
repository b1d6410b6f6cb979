package org.bregman.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.functions.work.Cores;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.study.ChosenFunction;

/** One search. It runs on all cores, and any thread may ask what it has found or stop it. Its memory does not grow with the number of sets. */
public final class Search {
    private static final CenterStatus[] STATUSES = CenterStatus.values();
    private static final int PATTERNS = (int) Math.pow(STATUSES.length, Operator.FOUR.size());

    private final SearchQuestion question;
    private final ChosenFunction function;
    private final SetSupply supply;
    private final Condition condition;
    private final boolean onlyProofs;
    private final SimplestSets simplest;
    private final Map<List<List<String>>, Theory.Verdict> proved = new ConcurrentHashMap<>();

    /** The counts of each pattern and of each verdict. They are guarded by this object's lock. */
    private final long[] patterns = new long[PATTERNS];

    private final long[] verdicts = new long[Theory.Verdict.values().length];
    private volatile boolean stopped;

    /** Throws {@link InputException} if the question cannot be put. */
    public Search(SearchQuestion asked) {
        function = ChosenFunction.of(asked.function());
        question = new SearchQuestion(
                function.choice(),
                asked.points(),
                asked.dimension(),
                asked.values(),
                asked.sample(),
                asked.seed(),
                asked.where(),
                asked.first());
        condition = ConditionText.parse(question.where());
        supply = new SetSupply(question);
        onlyProofs = supply.values instanceof ValueRange.Listed listed && listed.exceedsDoubles();
        simplest = new SimplestSets(question.first());
        if (function.layout().isForm()) {
            throw new InputException("A search needs a function of vectors, and " + function.title()
                    + " takes distributions or matrices. Choose another.");
        }
        if (!function.run(() -> function.function().allows(question.dimension()))) {
            throw new InputException(function.title() + " is not defined in dimension " + question.dimension() + ".");
        }
        supply.forEach(0, (number, set) -> {
            function.requireLegendreAt(new SetTrial(function, supply.values, set, true).points());
            return false;
        });
    }

    /** How many sets there are. */
    public long size() {
        return supply.sets();
    }

    public synchronized long done() {
        return LongStream.of(verdicts).sum();
    }

    /** Ends the search after the sets that are being tried. */
    public void stop() {
        stopped = true;
    }

    /** Returns when all sets are tried, or the search is stopped. */
    public void run() {
        Cores.forEach(supply.blocks(), Cores.WORTH_SHARING, block -> {
            if (!stopped) {
                function.run(() -> tryBlock(block));
            }
        });
    }

    private boolean tryBlock(int block) {
        supply.forEach(block, (number, set) -> {
            SetTrial trial = new SetTrial(function, supply.values, set, onlyProofs);
            int pattern = 0;
            for (Operator operator : Operator.FOUR) {
                pattern = pattern * STATUSES.length + trial.status(operator).ordinal();
            }
            Theory.Verdict verdict = condition.on(trial);
            count(pattern, verdict);
            if (verdict == Theory.Verdict.HOLDS) {
                keep(number, set);
            }
            return !stopped;
        });
        return true;
    }

    private synchronized void count(int pattern, Theory.Verdict verdict) {
        patterns[pattern]++;
        verdicts[verdict.ordinal()]++;
    }

    /** No set from an interval is simpler than another, so the first are kept. */
    private void keep(long number, long[][] set) {
        if (supply.values instanceof ValueRange.Listed) {
            simplest.offer(set);
        } else {
            simplest.offer(number, 0, set);
        }
    }

    /** What has been found so far. The examples are proved here, which takes a moment. */
    public SearchResult result() {
        List<long[][]> sets = simplest.sets();
        long[] counts;
        long[] told;
        synchronized (this) {
            counts = patterns.clone();
            told = verdicts.clone();
        }
        List<SearchResult.Tally> tallies = IntStream.range(0, PATTERNS)
                .filter(pattern -> counts[pattern] > 0)
                .mapToObj(pattern -> new SearchResult.Tally(statuses(pattern), counts[pattern]))
                .sorted(Comparator.comparingLong(tally -> -tally.count()))
                .toList();
        List<SearchResult.Example> examples = function.run(() -> examples(sets));
        return new SearchResult(
                question,
                function.title(),
                size(),
                LongStream.of(told).sum(),
                told[Theory.Verdict.HOLDS.ordinal()],
                told[Theory.Verdict.UNKNOWN.ordinal()],
                tallies,
                examples);
    }

    private static List<CenterStatus> statuses(int pattern) {
        List<CenterStatus> statuses = new ArrayList<>();
        for (int rest = pattern; statuses.size() < Operator.FOUR.size(); rest /= STATUSES.length) {
            statuses.addFirst(STATUSES[rest % STATUSES.length]);
        }
        return List.copyOf(statuses);
    }

    private List<SearchResult.Example> examples(List<long[][]> found) {
        List<long[][]> sets = found;
        if (supply.values instanceof ValueRange.Stretch stretch) {
            SimplestSets rounded = new SimplestSets(question.first());
            found.forEach(set -> round(stretch, set, rounded));
            sets = rounded.sets();
        }
        List<SearchResult.Example> examples = new ArrayList<>();
        for (long[][] set : sets) {
            SetTrial trial = new SetTrial(function, supply.values, set, true);
            List<List<String>> texts = Stream.of(trial.texts())
                    .sorted(Comparator.comparing(
                            point -> Stream.of(point)
                                    .mapToDouble(Coordinates::parse)
                                    .toArray(),
                            Arrays::compare))
                    .map(List::of)
                    .toList();
            Theory.Verdict verdict = proved.computeIfAbsent(texts, key -> condition.on(trial));
            if (verdict != Theory.Verdict.FAILS) {
                examples.add(new SearchResult.Example(texts, verdict == Theory.Verdict.HOLDS));
            }
        }
        return List.copyOf(examples);
    }

    /** Offers the set with as few digits as still meet the condition. */
    private void round(ValueRange.Stretch stretch, long[][] set, SimplestSets into) {
        for (int fewer = stretch.spareDigits(); fewer >= 0; fewer--) {
            int dropped = fewer;
            long[][] near = Stream.of(set)
                    .map(point -> LongStream.of(point)
                            .flatMap(index -> stretch.rounded(index, dropped).stream())
                            .toArray())
                    .toArray(long[][]::new);
            boolean whole = IntStream.range(0, near.length)
                    .allMatch(i -> near[i].length == question.dimension() && SetSupply.isNew(near, i));
            if (whole && condition.on(new SetTrial(function, stretch, near, false)) == Theory.Verdict.HOLDS) {
                into.offer(-fewer, 0, near);
                return;
            }
        }
    }
}
