package org.bregman.ui.session;

/** The ids of the parts. */
public final class PartIds {
    public static final String PERSPECTIVE = "org.bregman.ui.perspective";
    public static final String EDITOR = "org.bregman.ui.editor";
    public static final String PROBLEM_EDITOR = "org.bregman.ui.problemEditor";
    public static final String SCENARIOS = "org.bregman.ui.scenarios";
    public static final String COMPARISON = "org.bregman.ui.comparison";
    public static final String DISTANCES = "org.bregman.ui.distances";
    public static final String PLOT = "org.bregman.ui.plot";
    public static final String DUAL_PLOT = "org.bregman.ui.dualPlot";
    public static final String THEORY = "org.bregman.ui.theory";
    public static final String SWEEP = "org.bregman.ui.sweep";
    public static final String FUNCTIONS = "org.bregman.ui.functions";
    public static final String COMPARE_FUNCTIONS = "org.bregman.ui.compareFunctions";

    private PartIds() {}
}
