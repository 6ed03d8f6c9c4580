package org.rastergrade.output.page;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.results.Place;
import org.rastergrade.run.protocol.SourceFile;

/** A source file as the page shows it. Very long files are cut down to their start and the blamed lines. */
public record SourceListing(int number, String path, List<Line> lines) {
    private static final int ROOM = 80_000;
    private static final int MARKUP_PER_LINE = 20;
    private static final int MAX_LINE = 400;
    private static final int CONTEXT = 10;

    /** {@code afterGap} says that lines were left out before it. */
    public record Line(int number, String text, boolean blamed, boolean afterGap) {}

    /** The files that were compiled, or all of them when none was. */
    static List<SourceListing> of(List<SourceFile> sources, List<Verdict> verdicts) {
        Set<String> used = verdicts.stream()
                .flatMap(each -> each.feedback().files().stream())
                .collect(toSet());
        List<Place> blamed = verdicts.stream()
                .flatMap(each -> each.result().diagnoses().stream())
                .flatMap(diagnosis -> diagnosis.places().stream())
                .toList();
        List<SourceFile> shown = sources.stream()
                .filter(source -> used.isEmpty() || used.contains(source.path()))
                .toList();
        List<SourceListing> listings = new ArrayList<>();
        for (SourceFile source : shown) {
            NavigableSet<Integer> marks = blamed.stream()
                    .filter(site -> site.file().equals(source.path()))
                    .map(Place::line)
                    .collect(Collectors.toCollection(TreeSet::new));
            listings.add(new SourceListing(
                    listings.size(), source.path(), lines(source.text().lines().toList(), marks, ROOM / shown.size())));
        }
        return listings;
    }

    private static List<Line> lines(List<String> all, NavigableSet<Integer> marks, int room) {
        List<Line> lines = new ArrayList<>();
        int left = room;
        int last = 0;
        for (int number = 1; number <= all.size(); number++) {
            String text = all.get(number - 1);
            if (left > 0 || number == all.size() || isNear(number, marks)) {
                lines.add(new Line(
                        number,
                        text.length() > MAX_LINE ? text.substring(0, MAX_LINE) + "…" : text,
                        marks.contains(number),
                        number > last + 1));
                left -= Math.min(text.length(), MAX_LINE) + MARKUP_PER_LINE;
                last = number;
            }
        }
        return lines;
    }

    private static boolean isNear(int number, NavigableSet<Integer> marks) {
        return !marks.subSet(number - CONTEXT, true, number + CONTEXT, true).isEmpty();
    }

    public String anchor(int line) {
        return "source-" + number + "-" + line;
    }
}
