package org.rastergrade.sandbox.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.IntBuffer;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/** Replies as bytes. */
public final class Replies {
    private static final Ending.Kind[] ENDINGS = Ending.Kind.values();

    private Replies() {}

    public static void write(Reply reply, OutputStream out) throws IOException {
        FrameWriter frame = new FrameWriter().choice(reply.state()).whole(reply.overtimeMillis());
        frame.list(
                reply.build().stream().toList(),
                build -> frame.choice(build.outcome())
                        .text(build.className())
                        .text(build.message())
                        .list(build.files(), frame::text));
        frame.list(reply.executions(), execution -> {
            write(execution.trace(), frame);
            frame.wholes(execution.callSites()).big(execution.steps()).text(execution.printed());
            frame.whole(execution.endSite())
                    .whole(execution.floatSite())
                    .whole(execution.floatUseSite())
                    .whole(execution.rootSite());
        });
        frame.send(out);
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
        frame.wholes(IntBuffer.wrap(coordinates))
                .reals(intensities)
                .wholes(IntBuffer.wrap(colors))
                .reals(trace.decisions());
        frame.choice(trace.ending().kind())
                .text(trace.ending().detail())
                .text(trace.ending().where());
    }

    public static Reply read(InputStream in) throws IOException {
        return FrameReader.receive(
                in,
                frame -> new Reply(
                        frame.oneOf(Reply.State.values()),
                        frame.whole(),
                        frame
                                .list(() -> new Build(
                                        frame.oneOf(Build.Outcome.values()),
                                        frame.text(),
                                        frame.text(),
                                        frame.list(frame::text)))
                                .stream()
                                .findFirst(),
                        frame.list(() -> new Execution(
                                trace(frame),
                                IntBuffer.wrap(frame.wholes()),
                                frame.big(),
                                frame.text(),
                                frame.whole(),
                                frame.whole(),
                                frame.whole(),
                                frame.whole()))));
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
                new Ending(frame.oneOf(ENDINGS), frame.text(), frame.text()));
    }
}
