package org.bregman.study.search;

import java.util.Locale;
import org.bregman.solver.Center;
import org.bregman.solver.Theory;

/** What a search counts a center as. */
public enum CenterStatus {
    UNIQUE,
    FAMILY,
    EMPTY,
    UNDEFINED,

    /** Neither double precision nor a proof could tell. */
    UNDECIDED;

    public static CenterStatus of(Center center) {
        return switch (center) {
            case Center.Unique unique -> UNIQUE;
            case Center.Family family -> FAMILY;
            case Center.Empty empty -> EMPTY;
            case Center.Undefined undefined -> UNDEFINED;
            case Center.Undecided undecided -> UNDECIDED;
        };
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Theory.Verdict exists() {
        return this == UNDECIDED ? Theory.Verdict.UNKNOWN : Condition.of(this == UNIQUE || this == FAMILY);
    }
}
