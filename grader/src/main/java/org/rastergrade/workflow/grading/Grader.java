package org.rastergrade.workflow.grading;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rastergrade.assess.mark.Assessor;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.assess.table.TableAssessor;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.submission.RefusedSubmissionException;
import org.rastergrade.input.submission.Sources;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.results.Status;
import org.rastergrade.run.Language;
import org.rastergrade.run.Sandbox;
import org.rastergrade.run.Session;
import org.rastergrade.run.Task;
import org.rastergrade.run.process.CannotRunException;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.fault.GraderFaultException;

/** Grades one submission after another against the same exercises. It may be shared by threads that each have a sandbox. */
public final class Grader {
    private final List<Exercise> exercises;
    private final List<Exercise> run;

    /** For each exercise that is answered with code, by its id. */
    private final Map<String, Assessor> assessors = new HashMap<>();

    private final Map<String, Task> tasks = new HashMap<>();
    private final Set<Language> languages;
    private final Confinement.Fallback fallback;

    public Grader(List<Exercise> exercises) {
        this(exercises, exercises, Confinement.Fallback.REFUSE);
    }

    /** Grades {@code exercises}, which are some of the whole {@code run}. */
    public Grader(List<Exercise> exercises, List<Exercise> run, Confinement.Fallback fallback) {
        this.fallback = fallback;
        this.exercises = exercises;
        this.run = run;
        for (Exercise exercise : exercises) {
            if (!exercise.isTable()) {
                assessors.put(exercise.id(), new Assessor(exercise));
                tasks.put(exercise.id(), exercise.task(run));
            }
        }
        languages = Assignment.languagesOf(exercises);
    }

    public Graded grade(Submission submission, Sandbox sandbox) {
        Sources sources;
        try {
            sources = Sources.read(submission, languages, exercises.stream().anyMatch(Exercise::isTable));
        } catch (RefusedSubmissionException e) {
            String message = "The submission was refused: " + e.getMessage() + ".";
            return allAlike(Status.MISSING, message, new Sources(List.of(), submission.notes(), true));
        } catch (IOException e) {
            return allAlike(
                    Status.GRADER_ERROR,
                    BadInputException.cannot("read", "the submission", e).getMessage(),
                    new Sources(List.of(), List.of(), true));
        }
        try (Sessions sessions = new Sessions(sources.files(), sandbox, fallback)) {
            return new Graded(
                    exercises.stream()
                            .map(exercise -> verdict(exercise, sessions, sources))
                            .toList(),
                    sources);
        }
    }

    private Verdict verdict(Exercise exercise, Sessions sessions, Sources sources) {
        return exercise.isTable()
                ? new TableAssessor(exercise)
                        .assess(
                                sources.tables(),
                                run.stream().filter(Exercise::isTable).count() == 1)
                : inBestLanguage(
                        requireNonNull(assessors.get(exercise.id())),
                        requireNonNull(tasks.get(exercise.id())),
                        sessions,
                        sources);
    }

    private Graded allAlike(Status status, String message, Sources sources) {
        return new Graded(
                exercises.stream()
                        .map(exercise -> Verdict.unrun(exercise, status, message, List.of()))
                        .toList(),
                sources);
    }

    /** The first language with an answer counts. A starter that was left as it came is no answer. */
    private static Verdict inBestLanguage(Assessor assessor, Task task, Sessions sessions, Sources sources) {
        Set<Language> accepted = assessor.exercise().heading().languages();
        List<Verdict> unanswered = new ArrayList<>();
        for (Session session : accepted.stream()
                .flatMap(language -> sessions.in(language).stream())
                .toList()) {
            Verdict verdict = withRetry(assessor, task, session, sources);
            if (verdict.result().status() != Status.MISSING && !verdict.result().drawsNothing()) {
                return verdict;
            }
            unanswered.add(verdict);
        }
        return unanswered.stream()
                .min(Comparator.comparing(each -> each.result().status() == Status.MISSING))
                .orElseGet(() -> Verdict.unrun(
                        assessor.exercise(),
                        Status.MISSING,
                        "The submission holds no " + Language.anyOf(accepted) + " source.",
                        List.of()));
    }

    /** Nothing that a student does raises an exception here, so any that comes is the grader's fault, or its machine's. */
    private static Verdict withRetry(Assessor assessor, Task task, Session session, Sources sources) {
        try {
            return attempt(assessor, task, session, sources);
        } catch (CannotRunException e) {
            return Verdict.unrun(assessor.exercise(), Status.GRADER_ERROR, String.valueOf(e.getMessage()), List.of());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError first) {
            try {
                return attempt(assessor, task, session, sources);
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError second) {
                String message =
                        "The grader failed twice, so there is no score.\n" + GraderFaultException.describe(second);
                return Verdict.unrun(assessor.exercise(), Status.GRADER_ERROR, message, List.of());
            }
        }
    }

    private static Verdict attempt(Assessor assessor, Task task, Session session, Sources sources) {
        Build build = session.build(task);
        return switch (build.outcome()) {
            case READY -> assessor.assess(session, build, sources);
            case COMPILE_ERROR ->
                Verdict.unrun(assessor.exercise(), Status.COMPILE_ERROR, build.message(), build.files());
            case NOT_FOUND -> Verdict.unrun(assessor.exercise(), Status.MISSING, build.message(), build.files());
        };
    }
}
