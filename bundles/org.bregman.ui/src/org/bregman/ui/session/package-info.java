/** The open workspace, the active scenario and its solution, on the UI thread. It may use {@code widgets}. */
@NullMarked
package org.bregman.ui.session;

import org.jspecify.annotations.NullMarked;
