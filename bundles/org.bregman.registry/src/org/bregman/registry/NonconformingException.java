package org.bregman.registry;

/**
 * A function failed its {@link org.bregman.functions.Conformance} check, so no result under it is to be believed.
 *
 * @since 1.1
 */
public final class NonconformingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Names the function and its fault.
     *
     * @param id the function's id
     * @param failure as {@link org.bregman.functions.Conformance#firstFailure()} gives it
     */
    public NonconformingException(String id, String failure) {
        super("The function " + id + " fails its conformance check, so it is not used: " + failure + ".");
    }
}
