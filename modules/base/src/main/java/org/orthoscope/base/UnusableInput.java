package org.orthoscope.base;

/** Input that cannot be used. The message is for the user: plain sentences with the cause and the remedy. */
public final class UnusableInput extends Exception {
    private static final long serialVersionUID = 1L;

    public UnusableInput(String message) {
        super(message);
    }

    public UnusableInput(String message, Throwable cause) {
        super(message, cause);
    }
}
