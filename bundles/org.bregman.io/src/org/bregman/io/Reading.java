package org.bregman.io;

import java.util.List;
import org.bregman.model.PointTable;

/** The points of a file, and a sentence for everything in it that was not taken as a coordinate. */
public record Reading(PointTable points, List<String> notes) {}
