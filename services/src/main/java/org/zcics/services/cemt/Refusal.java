package org.zcics.services.cemt;

/** CEMT cannot do what was typed. The message is for the operator. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message, null, false, false);
    }
}
