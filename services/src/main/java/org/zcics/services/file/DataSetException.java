package org.zcics.services.file;

/** A data set cannot be opened or loaded as it is defined. The message is fit to show a user. */
public final class DataSetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DataSetException(String message) {
        super(message);
    }
}
