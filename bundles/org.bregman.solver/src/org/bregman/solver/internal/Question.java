package org.bregman.solver.internal;

/**
 * One thing that can be asked about a point set. It says how it is answered in each kind of analysis, so that the
 * analyses need not know what is asked, and the compiler finds a case that a new question leaves out.
 */
interface Question<T> {
    /** The answer for points in the function's own coordinates. */
    T of(StandardAnalysis analysis);

    /** The answer for points that are typed in a form. It is usually {@link #of} in one of the form's charts. */
    T of(FormAnalysis analysis);

    /** What stands for the answer where the arithmetic, or a plug-in's function, gives out. */
    T unanswered(String why);

    /** The answer as it is handed out. */
    default T screened(T answer, ResultScreen screen) {
        return answer;
    }

    /** The limit on its {@link Effort}, from that on one result. */
    default long effort(long ofResult) {
        return ofResult;
    }
}
