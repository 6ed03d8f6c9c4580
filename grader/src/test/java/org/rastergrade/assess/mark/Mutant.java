package org.rastergrade.assess.mark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.rastergrade.Corpus;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.run.JavaSession;
import org.rastergrade.run.Runner;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.SourceFile;

/** A correct program of the corpus with some of its listed mistakes. */
record Mutant(Corpus.Sample sample, List<Corpus.Edit> edits, String source) {
    /** Every way to make so many mistakes in one program, in an order that the seed fixes. */
    static List<Mutant> all(String folder, int mistakes) {
        List<Mutant> mutants = new ArrayList<>();
        for (Corpus.Sample sample : Corpus.samples(folder)) {
            new Mutant(sample, List.of(), sample.source()).addWithMore(mistakes, 0, mutants);
        }
        Collections.shuffle(mutants, new Random(7));
        return mutants;
    }

    private void addWithMore(int more, int firstEdit, List<Mutant> mutants) {
        if (more == 0) {
            mutants.add(this);
            return;
        }
        for (int index = firstEdit; index < sample.edits().size(); index++) {
            Corpus.Edit edit = sample.edits().get(index);
            Optional<String> edited = edit.applyTo(source);
            if (edited.isPresent()) {
                List<Corpus.Edit> made =
                        Stream.concat(edits.stream(), Stream.of(edit)).toList();
                new Mutant(sample, made, edited.get()).addWithMore(more - 1, index + 1, mutants);
            }
        }
    }

    Mutant withOnly(Corpus.Edit edit) {
        return new Mutant(sample, List.of(edit), edit.applyTo(sample.source()).orElseThrow());
    }

    ExerciseResult grade() {
        return Fixtures.grade(sample.exercise(), source);
    }

    ExerciseResult gradeWithoutRepair() {
        Exercise exercise = Fixtures.exercise(sample.exercise());
        try (JavaSession session = Run.SANDBOX.open(List.of(new SourceFile("Work.java", source)))) {
            session.build(exercise.target(List.of(exercise)));
            return new Assessor(exercise)
                    .assess(new Runner() {
                        @Override
                        public List<Execution> run(List<Call> calls, List<String> kinds) {
                            return session.run(calls, kinds);
                        }

                        @Override
                        public List<String> files() {
                            return session.files();
                        }
                    })
                    .result();
        }
    }

    /** No listed mistake adds or removes a line. */
    boolean changes(int line) {
        return !source.lines()
                .toList()
                .get(line - 1)
                .equals(sample.source().lines().toList().get(line - 1));
    }

    @Override
    public String toString() {
        return sample + " " + edits;
    }
}
