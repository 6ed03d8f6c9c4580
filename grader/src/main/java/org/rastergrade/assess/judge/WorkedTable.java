package org.rastergrade.assess.judge;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.table.CheckedRow;
import org.rastergrade.table.MarkedTable;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/** One problem of a table exercise, as a student has answered it. {@code file} is empty where they have not. */
public record WorkedTable(Case problem, String file, MarkedTable marked) {
    /** For a picture: the student's pixels, beside those that follow from their values. */
    public Observation observation() {
        Recorder drawn = new Recorder(Integer.MAX_VALUE);
        List<Pixel> due = new ArrayList<>(List.of(marked.rows().get(0).due().at()));
        drawn.plot(due.get(0).x(), due.get(0).y());
        for (CheckedRow row : marked.rows()) {
            row.written().pixel().ifPresent(pixel -> drawn.plot(pixel.x(), pixel.y()));
            due.add(row.duePixel());
        }
        Trace trace = drawn.finish(Ending.RETURNED);
        Picture expected = Picture.of(due);
        return new Observation(
                problem.problem(),
                trace,
                expected,
                0,
                trace.picture().matches(expected, 0),
                Walk.NONE,
                isRight() ? 1 : 0);
    }

    public boolean isRight() {
        return marked.rightRows() == marked.rows().size();
    }
}
