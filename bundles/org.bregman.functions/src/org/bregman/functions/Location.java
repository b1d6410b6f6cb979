package org.bregman.functions;

/** Where a point lies relative to a domain. */
public enum Location {
    /** In the interior. */
    INTERIOR,
    /** In the domain, on its boundary. */
    BOUNDARY,
    /** Not in the domain. */
    OUTSIDE,
    /** The domain is known only through a numerical search, and the search gave up. */
    UNKNOWN
}
