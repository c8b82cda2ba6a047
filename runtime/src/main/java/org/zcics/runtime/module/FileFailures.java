package org.zcics.runtime.module;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Words for what went wrong with a file. */
public final class FileFailures {
    private FileFailures() {}

    /** For the user. The JDK's file exceptions name only the file, so the cause is added here. */
    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or folder";
        } else if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        } else if (failure instanceof NotDirectoryException file) {
            return file.getFile() + ": not a folder";
        } else if (failure instanceof FileAlreadyExistsException file) {
            return file.getFile() + ": a file of that name is in the way";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
