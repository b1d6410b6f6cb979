package org.bregman.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The undo and redo stacks of a workspace. States share everything that an edit left alone. */
public final class History {
    private static final int MOST_STEPS = 500;

    private record Step(String label, Workspace state) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private Workspace current;
    private @Nullable Object gesture;

    public History(Workspace start) {
        current = start;
    }

    public Workspace current() {
        return current;
    }

    /** Records an edit. Edits in a row with an equal gesture, such as the steps of one drag, undo as one. */
    public void record(String label, Workspace next, @Nullable Object newGesture) {
        if (newGesture == null || !newGesture.equals(gesture)) {
            past.push(new Step(label, current));
        }
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        future.clear();
        gesture = newGesture;
        current = next;
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(past.peek()).map(Step::label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(future.peek()).map(Step::label);
    }

    public void undo() {
        move(past, future);
    }

    public void redo() {
        move(future, past);
    }

    private void move(Deque<Step> from, Deque<Step> to) {
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.label(), current));
            current = step.state();
            gesture = null;
        }
    }
}
