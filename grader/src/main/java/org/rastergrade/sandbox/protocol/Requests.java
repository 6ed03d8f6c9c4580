package org.rastergrade.sandbox.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.IntBuffer;
import java.util.List;

/** Requests as bytes. */
public final class Requests {
    private enum Tag {
        WHOLE,
        REAL,
        TEXT,
        WHOLES,
        TEXTS
    }

    private static final Tag[] TAGS = Tag.values();

    private Requests() {}

    public static void write(Request request, OutputStream out) throws IOException {
        FrameWriter frame = new FrameWriter().whole(request.patienceMillis());
        if (request instanceof Request.Compile compile) {
            Target target = compile.target();
            frame.whole(0)
                    .list(compile.sources(), source -> frame.text(source.path()).text(source.text()));
            frame.text(target.interfaceName()).text(target.className()).list(target.otherNames(), frame::text);
        } else if (request instanceof Request.Run run) {
            frame.whole(1)
                    .list(
                            run.calls(),
                            call -> frame.list(call.arguments(), argument -> write(argument, frame))
                                    .big(call.maxSteps())
                                    .whole(call.maxPlots())
                                    .whole(call.maxDepth())
                                    .big(call.maxBytes()));
            frame.whole(run.allowanceMillis());
        }
        frame.send(out);
    }

    private static void write(Object argument, FrameWriter frame) {
        if (argument instanceof Integer whole) {
            frame.choice(Tag.WHOLE).whole(whole);
        } else if (argument instanceof Double real) {
            frame.choice(Tag.REAL).big(Double.doubleToLongBits(real));
        } else if (argument instanceof String text) {
            frame.choice(Tag.TEXT).text(text);
        } else if (argument instanceof int[] wholes) {
            frame.choice(Tag.WHOLES).wholes(IntBuffer.wrap(wholes));
        } else {
            frame.choice(Tag.TEXTS).list(List.of((String[]) argument), frame::text);
        }
    }

    public static Request read(InputStream in) throws IOException {
        return FrameReader.receive(in, frame -> {
            int patience = frame.whole();
            if (frame.whole() == 0) {
                return new Request.Compile(
                        frame.list(() -> new SourceFile(frame.text(), frame.text())),
                        new Target(frame.text(), frame.text(), frame.list(frame::text)),
                        patience);
            }
            List<Call> calls = frame.list(() -> new Call(
                    frame.list(() -> argument(frame)), frame.big(), frame.whole(), frame.whole(), frame.big()));
            return new Request.Run(calls, patience, frame.whole());
        });
    }

    private static Object argument(FrameReader frame) {
        return switch (frame.oneOf(TAGS)) {
            case WHOLE -> frame.whole();
            case REAL -> Double.longBitsToDouble(frame.big());
            case TEXT -> frame.text();
            case WHOLES -> frame.wholes();
            case TEXTS -> frame.list(frame::text).toArray(String[]::new);
        };
    }
}
