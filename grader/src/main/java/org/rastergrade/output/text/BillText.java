package org.rastergrade.output.text;

import java.util.List;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Place;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;

/** The mistakes of one result, each with its points and the student's own lines. */
record BillText(Terminal terminal, List<SourceFile> sources) {
    private static final String INDENT = "     ";
    private static final int LINES_QUOTED = 2;

    /** With {@code brief}, only the first mistake has its example and advice. */
    void print(ExerciseResult result, boolean brief) {
        for (int i = 0; i < result.diagnoses().size(); i++) {
            Diagnosis diagnosis = result.diagnoses().get(i);
            String heading =
                    diagnosis.title() + " [" + diagnosis.id() + "]: " + Phrases.points(-result.costOf(diagnosis));
            terminal.paragraph("  " + (i + 1) + ". ", terminal.styled(Terminal.Style.NOTICE, heading));
            quote(diagnosis.places());
            if (!brief || i == 0) {
                terminal.paragraph(INDENT, diagnosis.detail());
            }
        }
    }

    private void quote(List<Place> places) {
        int quoted = places.size() > LINES_QUOTED ? 1 : places.size();
        for (Place place : places.subList(0, quoted)) {
            String text = SourceFile.lineAt(new Site(place.file(), place.line()), sources)
                    .map(line -> " | " + line)
                    .orElse("");
            terminal.cut(INDENT + place + text);
        }
        if (quoted < places.size()) {
            terminal.cut(INDENT + "and the same at " + Phrases.lines(places.subList(quoted, places.size())));
        }
    }
}
