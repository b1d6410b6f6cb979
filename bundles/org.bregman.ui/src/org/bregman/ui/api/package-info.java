/** What a host application can ask of the views, and what they publish as their selection. Start at {@link org.bregman.ui.api.BregmanViews}. */
@NullMarked
package org.bregman.ui.api;

import org.jspecify.annotations.NullMarked;
