package org.rastergrade.run.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Set;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;
import org.rastergrade.trace.Vertex;

/** Replies as bytes. */
public final class Replies {
    private static final Ending.Kind[] ENDINGS = Ending.Kind.values();

    private static final EditSummary.Kind[] EDIT_KINDS = EditSummary.Kind.values();
    private static final EditSummary.Role[] ROLES = EditSummary.Role.values();

    private static final Operation[] OPERATIONS = Operation.values();

    private enum Kind {
        COMPILED,
        RAN,
        SURVEYED,
        ATTEMPTED,
        REWRITTEN,
        SAID
    }

    private Replies() {}

    public static void write(Reply reply, OutputStream out) throws IOException {
        FrameWriter frame = new FrameWriter().choice(reply.state()).whole(reply.overtimeMillis());
        Answer answer = reply.answer();
        if (answer instanceof Answer.Compiled compiled) {
            write(compiled.build(), frame.choice(Kind.COMPILED));
        } else if (answer instanceof Answer.Ran ran) {
            frame.choice(Kind.RAN).list(ran.executions(), execution -> write(execution, frame));
        } else if (answer instanceof Answer.Surveyed surveyed) {
            frame.choice(Kind.SURVEYED)
                    .list(
                            surveyed.edits(),
                            edit -> frame.choice(edit.kind())
                                    .choice(edit.role())
                                    .whole(edit.rank())
                                    .whole(edit.statement())
                                    .big(edit.twin())
                                    .wholes(edit.sites())
                                    .wholes(edit.parts()));
        } else if (answer instanceof Answer.Attempted attempted) {
            frame.choice(Kind.ATTEMPTED)
                    .list(
                            attempted.perCall(),
                            outcomes -> frame.list(outcomes.traces(), trace -> write(trace, frame))
                                    .wholes(outcomes.chosen())
                                    .big(outcomes.steps()));
        } else if (answer instanceof Answer.Rewritten rewritten) {
            frame.choice(Kind.REWRITTEN).files(rewritten.files());
        } else {
            frame.choice(Kind.SAID).text(((Answer.Said) answer).text());
        }
        frame.send(out);
    }

    private static void write(Build build, FrameWriter frame) {
        frame.choice(build.outcome())
                .text(build.className())
                .text(build.message())
                .list(build.files(), frame::text);
        frame.list(
                build.slips(),
                slip -> frame.choice(slip.kind())
                        .list(slip.places(), place -> frame.text(place.file()).whole(place.line())));
        frame.files(build.mended());
    }

    private static void write(Execution execution, FrameWriter frame) {
        write(execution.trace(), frame);
        frame.wholes(execution.callSites()).big(execution.steps()).big(execution.spent());
        frame.text(execution.printed()).whole(execution.endSite());
        Workings workings = execution.workings();
        frame.whole(workings.realArithmetic())
                .whole(workings.realUse())
                .whole(workings.root())
                .whole(workings.closedFormula())
                .list(List.copyOf(workings.operations()), frame::choice)
                .text(workings.standIn());
    }

    private static void write(Trace trace, FrameWriter frame) {
        int[] coordinates = new int[2 * trace.plotCount()];
        double[] intensities = new double[trace.shaded() ? trace.plotCount() : 0];
        int[] colors = new int[intensities.length];
        for (int plot = 0; plot < trace.plotCount(); plot++) {
            coordinates[2 * plot] = trace.x(plot);
            coordinates[2 * plot + 1] = trace.y(plot);
        }
        for (int plot = 0; plot < intensities.length; plot++) {
            intensities[plot] = trace.intensity(plot);
            colors[plot] = trace.color(plot);
        }
        double[] corners = new double[2 * trace.vertices().size()];
        for (int at = 0; at < corners.length; at += 2) {
            corners[at] = trace.vertices().get(at / 2).x();
            corners[at + 1] = trace.vertices().get(at / 2).y();
        }
        frame.wholes(coordinates)
                .reals(intensities)
                .wholes(colors)
                .reals(trace.decisions())
                .reals(corners);
        frame.choice(trace.ending().kind())
                .text(trace.ending().detail())
                .text(trace.ending().where());
    }

    public static Reply read(InputStream in) throws IOException {
        return FrameReader.receive(
                in, frame -> new Reply(frame.oneOf(Reply.State.values()), frame.whole(), answer(frame)));
    }

    private static Answer answer(FrameReader frame) {
        return switch (frame.oneOf(Kind.values())) {
            case COMPILED -> new Answer.Compiled(build(frame));
            case RAN -> new Answer.Ran(frame.list(() -> execution(frame)));
            case SURVEYED ->
                new Answer.Surveyed(frame.list(() -> new EditSummary(
                        frame.oneOf(EDIT_KINDS),
                        frame.oneOf(ROLES),
                        frame.whole(),
                        frame.whole(),
                        frame.big(),
                        frame.wholes(),
                        frame.wholes())));
            case ATTEMPTED ->
                new Answer.Attempted(frame.list(() ->
                        new Outcomes(frame.list(() -> trace(frame)), IntBuffer.wrap(frame.wholes()), frame.big())));
            case REWRITTEN -> new Answer.Rewritten(frame.files());
            case SAID -> new Answer.Said(frame.text());
        };
    }

    private static Build build(FrameReader frame) {
        return new Build(
                frame.oneOf(Build.Outcome.values()),
                frame.text(),
                frame.text(),
                frame.list(frame::text),
                frame.list(() -> new CompileSlip(
                        frame.oneOf(CompileSlip.Kind.values()),
                        frame.list(() -> new Site(frame.text(), frame.whole())))),
                frame.files());
    }

    private static Execution execution(FrameReader frame) {
        return new Execution(
                trace(frame),
                IntBuffer.wrap(frame.wholes()),
                frame.big(),
                frame.big(),
                frame.text(),
                frame.whole(),
                new Workings(
                        frame.whole(),
                        frame.whole(),
                        frame.whole(),
                        frame.whole(),
                        Set.copyOf(frame.list(() -> frame.oneOf(OPERATIONS))),
                        frame.text()));
    }

    private static Trace trace(FrameReader frame) {
        int[] coordinates = frame.wholes();
        double[] intensities = frame.reals();
        int[] colors = frame.wholes();
        FrameReader.require(
                colors.length == intensities.length && (colors.length == 0 || 2 * colors.length == coordinates.length));
        return new Trace(
                coordinates,
                intensities,
                colors,
                frame.reals(),
                vertices(frame.reals()),
                new Ending(frame.oneOf(ENDINGS), frame.text(), frame.text()));
    }

    private static List<Vertex> vertices(double[] corners) {
        FrameReader.require(corners.length % 2 == 0);
        Vertex[] vertices = new Vertex[corners.length / 2];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = new Vertex(corners[2 * i], corners[2 * i + 1]);
        }
        return List.of(vertices);
    }
}
