package org.rastergrade.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rastergrade.run.protocol.EditSummary;
import org.rastergrade.run.protocol.Outcomes;
import org.rastergrade.run.protocol.Request;
import org.rastergrade.run.protocol.SourceFile;

/** Tries edits of a program's source, in the same isolation as the program itself. */
public interface Editor {
    /** The likeliest first. An edit is known by its place in this list. */
    List<EditSummary> edits();

    /** One outcome for each call. They come from an interpreter, and so are a guide and no proof. */
    List<Outcomes> attempt(Request.Attempt attempt);

    /** The files that these edits change. */
    List<SourceFile> rewrite(List<Integer> edits);

    /** Compiles the submission with those files, and hands it over to be run. Nothing, if it does not compile. */
    <T> Optional<T> withFiles(List<SourceFile> changed, Function<Runner, T> use);
}
