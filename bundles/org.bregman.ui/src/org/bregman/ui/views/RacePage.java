package org.bregman.ui.views;

import java.util.List;
import java.util.Optional;
import org.bregman.iterations.Run;
import org.bregman.model.Problem;
import org.bregman.study.runs.Race;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.widgets.Banner;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** What a view shows in place of a scenario's results while a problem is active. */
public abstract class RacePage extends Composite {
    protected final Session session;
    protected final Banner banner = new Banner(this);

    protected RacePage(Session session, Composite parent) {
        super(parent, SWT.NONE);
        this.session = session;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    }

    /** Shows the runs that have ended. There is no race before the first has, or if the problem has a fault. */
    protected abstract void show(Problem problem, Optional<Race> race);

    /** The page is out of sight, and stops what work it has. */
    protected void rest() {}

    /** The runs that the user has chosen. */
    protected abstract List<Run> selection();

    /** Saves the page's picture. */
    public abstract void export();

    /** Whether what is shown is the finished race of the problem as it is now. */
    public boolean isCurrent() {
        return session.solving.state() instanceof Solving.Raced;
    }

    public final void refresh() {
        Problem problem = session.activeProblem().orElse(null);
        if (problem == null) {
            return;
        }
        switch (session.solving.state()) {
            case Solving.Running running -> {
                if (session.solving.mayAnnounce(this)) {
                    banner.busy(running.progress() + "…", session.solving::cancel);
                } else {
                    banner.clear();
                }
                show(
                        problem,
                        running.soFar()
                                .map(soFar -> ((Solving.Raced) soFar).race().under(problem)));
            }
            case Solving.Stopped stopped -> {
                banner.offer(stopped.message(), stopped.retry() ? "Run" : "", session.solving::again);
                show(problem, Optional.empty());
            }
            case Solving.Raced(Race race) -> {
                banner.clear();
                show(problem, Optional.of(race.under(problem)));
            }
            default -> {}
        }
    }
}
