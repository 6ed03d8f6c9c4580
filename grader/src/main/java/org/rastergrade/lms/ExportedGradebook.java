package org.rastergrade.lms;

import java.nio.file.Path;
import java.util.Optional;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.lms.gradebook.PlainTable;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.Sheet;

/** A gradebook, and the LMS that it came from. That is {@link Lms#FOLDER} for a table of no known kind. */
public record ExportedGradebook(Lms lms, Gradebook book) {
    public static ExportedGradebook read(Path file) {
        return of(Sheet.read(file, IdentityColumns.HEADINGS));
    }

    public static ExportedGradebook of(Sheet sheet) {
        ExportedGradebook exported = recognise(sheet);
        if (exported.book.students().isEmpty()) {
            throw new BadInputException(sheet.file() + " lists no students");
        }
        return exported;
    }

    private static ExportedGradebook recognise(Sheet sheet) {
        for (Lms lms : Lms.values()) {
            Optional<Gradebook> book = lms.platform().gradebook(sheet);
            if (book.isPresent()) {
                return new ExportedGradebook(lms, book.get());
            }
        }
        return new ExportedGradebook(Lms.FOLDER, PlainTable.read(sheet));
    }
}
