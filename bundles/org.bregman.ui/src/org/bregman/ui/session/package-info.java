/** The state behind all parts: the open workspace, the active scenario and its solution. Used on the UI thread. */
@NullMarked
package org.bregman.ui.session;

import org.jspecify.annotations.NullMarked;
