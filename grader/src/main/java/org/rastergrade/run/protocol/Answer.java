package org.rastergrade.run.protocol;

import java.util.List;

/** What a worker has found, for each kind of {@link Request}. */
public sealed interface Answer {
    record Compiled(Build build) implements Answer {}

    record Ran(List<Execution> executions) implements Answer {}

    record Surveyed(List<EditSummary> edits) implements Answer {}

    record Attempted(List<Outcomes> perCall) implements Answer {}

    record Rewritten(List<SourceFile> files) implements Answer {}

    /** The greeting, or why work on edits was given up. */
    record Said(String text) implements Answer {}
}
