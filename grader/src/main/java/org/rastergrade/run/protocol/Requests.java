package org.rastergrade.run.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.IntBuffer;
import java.util.List;

/** Requests as bytes. */
public final class Requests {
    private enum Kind {
        COMPILE,
        RUN,
        SURVEY,
        ATTEMPT,
        REWRITE
    }

    private enum Tag {
        WHOLE,
        REAL,
        TEXT,
        WHOLES,
        TEXTS,
        FLAG,
        REALS,
        ROWS
    }

    private static final Tag[] TAGS = Tag.values();

    private Requests() {}

    public static void write(Request request, OutputStream out) throws IOException {
        FrameWriter frame = new FrameWriter();
        if (request instanceof Request.Compile compile) {
            Target target = compile.target();
            frame.choice(Kind.COMPILE).files(compile.sources());
            frame.text(target.interfaceName()).text(target.className()).list(target.otherNames(), frame::text);
            frame.files(target.ownInterfaces())
                    .whole(target.mendsSlips() ? 1 : 0)
                    .whole(compile.patienceMillis());
        } else if (request instanceof Request.Run run) {
            write(run.calls(), frame.choice(Kind.RUN))
                    .whole(run.patienceMillis())
                    .whole(run.allowanceMillis());
        } else if (request instanceof Request.Attempt attempt) {
            frame.choice(Kind.ATTEMPT).list(attempt.made(), frame::whole).wholes(attempt.candidates());
            write(attempt.calls(), frame).big(attempt.maxSteps());
        } else if (request instanceof Request.Rewrite rewrite) {
            frame.choice(Kind.REWRITE).list(rewrite.made(), frame::whole);
        } else {
            frame.choice(Kind.SURVEY);
        }
        frame.send(out);
    }

    private static FrameWriter write(List<Call> calls, FrameWriter frame) {
        return frame.list(
                calls,
                call -> frame.list(call.arguments(), argument -> writeArgument(argument, frame))
                        .big(call.maxSteps())
                        .whole(call.maxPlots())
                        .whole(call.maxDepth())
                        .big(call.maxBytes()));
    }

    private static void writeArgument(Object argument, FrameWriter frame) {
        if (argument instanceof Integer whole) {
            frame.choice(Tag.WHOLE).whole(whole);
        } else if (argument instanceof Double real) {
            frame.choice(Tag.REAL).big(Double.doubleToLongBits(real));
        } else if (argument instanceof String text) {
            frame.choice(Tag.TEXT).text(text);
        } else if (argument instanceof int[] wholes) {
            frame.choice(Tag.WHOLES).wholes(wholes);
        } else if (argument instanceof Boolean flag) {
            frame.choice(Tag.FLAG).whole(flag ? 1 : 0);
        } else if (argument instanceof double[] reals) {
            frame.choice(Tag.REALS).reals(reals);
        } else if (argument instanceof int[][] rows) {
            frame.choice(Tag.ROWS).list(List.of(rows), row -> frame.wholes(row));
        } else {
            frame.choice(Tag.TEXTS).list(List.of((String[]) argument), frame::text);
        }
    }

    public static Request read(InputStream in) throws IOException {
        return FrameReader.receive(in, frame -> switch (frame.oneOf(Kind.values())) {
            case COMPILE ->
                new Request.Compile(
                        frame.files(),
                        new Target(
                                frame.text(), frame.text(), frame.list(frame::text), frame.files(), frame.whole() == 1),
                        frame.whole());
            case RUN -> new Request.Run(calls(frame), frame.whole(), frame.whole());
            case SURVEY -> new Request.Survey();
            case ATTEMPT ->
                new Request.Attempt(
                        frame.list(frame::whole), IntBuffer.wrap(frame.wholes()), calls(frame), frame.big());
            case REWRITE -> new Request.Rewrite(frame.list(frame::whole));
        });
    }

    private static List<Call> calls(FrameReader frame) {
        return frame.list(() ->
                new Call(frame.list(() -> argument(frame)), frame.big(), frame.whole(), frame.whole(), frame.big()));
    }

    private static Object argument(FrameReader frame) {
        return switch (frame.oneOf(TAGS)) {
            case WHOLE -> frame.whole();
            case REAL -> Double.longBitsToDouble(frame.big());
            case TEXT -> frame.text();
            case WHOLES -> frame.wholes();
            case FLAG -> frame.whole() == 1;
            case REALS -> frame.reals();
            case ROWS -> frame.list(frame::wholes).toArray(int[][]::new);
            case TEXTS -> frame.list(frame::text).toArray(String[]::new);
        };
    }
}
