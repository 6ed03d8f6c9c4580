package org.rastergrade.support.fault;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A wrong call or a bad file. The message names the place, the cause and the fix. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Says what could not be done with a file, and why, without Java's class names. */
    public static BadInputException cannot(String verb, Object file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission is denied; if it is open in another program, close it";
        } else if (cause instanceof FileAlreadyExistsException exists) {
            reason = exists.getFile() + " is in the way";
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            reason = system.getReason();
        } else {
            reason = String.valueOf(cause.getMessage());
        }
        BadInputException exception = new BadInputException("cannot " + verb + " " + file + ": " + reason);
        exception.initCause(cause);
        return exception;
    }
}
