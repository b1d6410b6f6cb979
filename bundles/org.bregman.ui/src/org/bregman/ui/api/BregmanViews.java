package org.bregman.ui.api;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;

/**
 * The views, as a service of the workbench: {@code PlatformUI.getWorkbench().getService(BregmanViews.class)}. For the UI thread. Not for
 * clients to implement.
 *
 * @since 1.1
 */
public interface BregmanViews {
    /**
     * Opens points as a scenario of the user's workspace, which all views then follow. It can be undone like any edit. A scenario that
     * was given under the same name is replaced.
     *
     * @param name the scenario's name
     * @param function the id of a registered function
     * @param parameters values as text; a missing one has its default
     * @param points one a row; they are copied
     * @throws IllegalArgumentException if there is no such function, no point, dimensions differ, or a coordinate is not finite
     */
    void show(String name, String function, Map<String, String> parameters, double[][] points);

    /** {@return the results of the scenario in front, as it is now; empty while it is being solved, or if there are none} */
    Optional<Results> results();

    /** {@return why there are no results and none are on their way, as the views say it} */
    Optional<String> obstacle();

    /** Calls the listener whenever either of the two has changed, for as long as the widget lives. */
    void onChange(Widget owner, Runnable listener);
}
