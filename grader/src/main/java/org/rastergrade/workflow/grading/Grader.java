package org.rastergrade.workflow.grading;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.rastergrade.assess.mark.Assessor;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.assess.table.TableAssessor;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.submission.RefusedSubmissionException;
import org.rastergrade.input.submission.Sources;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;
import org.rastergrade.run.Language;
import org.rastergrade.run.Sandbox;
import org.rastergrade.run.Session;
import org.rastergrade.run.Task;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.workflow.grading.Rivalry.Claim;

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
            Iterator<Verdict> ofCode = codeVerdicts(sessions, sources).iterator();
            boolean isOnlyTable = run.stream().filter(Exercise::isTable).count() == 1;
            List<Verdict> verdicts = new ArrayList<>();
            for (Exercise exercise : exercises) {
                verdicts.add(
                        exercise.isTable()
                                ? new TableAssessor(exercise).assess(sources.tables(), isOnlyTable)
                                : ofCode.next());
            }
            return new Graded(verdicts, sources);
        }
    }

    private List<Verdict> codeVerdicts(Sessions sessions, Sources sources) {
        BiFunction<Exercise, Task, Claim> grade = (exercise, task) ->
                inBestLanguage(requireNonNull(assessors.get(exercise.id())), task, sessions, sources);
        List<Claim> claims = exercises.stream()
                .filter(exercise -> !exercise.isTable())
                .map(exercise -> grade.apply(exercise, requireNonNull(tasks.get(exercise.id()))))
                .toList();
        return Rivalry.settle(claims, grade);
    }

    private Graded allAlike(Status status, String message, Sources sources) {
        return new Graded(
                exercises.stream()
                        .map(exercise -> Verdict.unrun(exercise, status, message, List.of()))
                        .toList(),
                sources);
    }

    /** The first language with an answer counts. A starter that was left as it came is no answer. */
    private static Claim inBestLanguage(Assessor assessor, Task task, Sessions sessions, Sources sources) {
        Set<Language> accepted = assessor.exercise().heading().languages();
        List<Claim> unanswered = new ArrayList<>();
        for (Session session : accepted.stream()
                .flatMap(language -> sessions.in(language).stream())
                .toList()) {
            Claim claim = new Trial(assessor, task, session, sources).withRetry();
            ExerciseResult result = claim.verdict().result();
            if (result.status() != Status.MISSING && !result.drawsNothing()) {
                return claim;
            }
            unanswered.add(claim);
        }
        String message = "The submission holds no " + Language.anyOf(accepted) + " source.";
        return unanswered.stream()
                .min(Comparator.comparing(each -> each.verdict().result().status() == Status.MISSING))
                .orElseGet(() ->
                        new Claim(task, Verdict.unrun(assessor.exercise(), Status.MISSING, message, List.of()), ""));
    }
}
