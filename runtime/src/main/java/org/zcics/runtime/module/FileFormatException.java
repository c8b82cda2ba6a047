package org.zcics.runtime.module;

import java.io.IOException;

/** A file is foreign, cut off or damaged. The message names the file and the cause, and is fit to show a user. */
public final class FileFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    public FileFormatException(String file, String cause) {
        super(file + ": " + cause);
    }
}
