package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.listing.DdaLine;
import org.rastergrade.proof.Finding;
import org.rastergrade.proof.Prices;
import org.rastergrade.proof.Prover;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/** What is known about plain lines, for algorithms that are built from them and leave the method open. */
public final class PlainLines {
    private static final Algorithm ANY_METHOD = new RoundedLineAlgorithm("line", new DdaLine());

    private PlainLines() {}

    /** The right pixels for one step: the nearest, and at a tie the other one too. */
    public static List<Pixel> choices(Segment line, int along) {
        int nearest = line.major() == 0 ? 0 : (int) Math.round((double) along * line.minor() / line.major());
        double reach = 0.5 + LinePixels.floatDrift(line);
        for (int other = nearest - 1; other <= nearest + 1; other += 2) {
            if (line.error(along, other) <= reach) {
                return List.of(line.pixel(along, nearest), line.pixel(along, other));
            }
        }
        return List.of(line.pixel(along, nearest));
    }

    /** Wrong line programs, one for each diagnosis, that all come to an end. */
    public static List<WrongProgram> wrongPrograms() {
        Set<String> seen = new HashSet<>(Set.of("never-ends"));
        return ANY_METHOD.wrongPrograms().stream()
                .filter(mistake -> seen.add(mistake.id()))
                .toList();
    }

    /** Marks a trace as a drawing of one line, by where its pixels are. */
    public static Observation observe(Segment line, Trace trace) {
        return Marker.pixelsOnly(ANY_METHOD).mark(ANY_METHOD.problem(line.input()), trace);
    }

    /** The first plots of a trace without their colours, as if the call had then ended in the given way. */
    public static Trace outset(Trace trace, int plots, Ending ending) {
        Recorder recorder = new Recorder(plots);
        for (int plot = 0; plot < plots; plot++) {
            recorder.plot(trace.x(plot), trace.y(plot));
        }
        return recorder.finish(ending);
    }

    /** Names the mistakes that are proven of a line routine. */
    public static List<Diagnosis> diagnose(List<Observation> lines) {
        List<Diagnosis> found = new ArrayList<>();
        for (Finding finding : new Prover(ANY_METHOD, new Prices(Map.of(), 0))
                .explain(new Evidence(lines, false))
                .orElse(List.of())) {
            found.add(new Diagnosis(finding.mistake().id(), finding.message()));
        }
        return found;
    }
}
