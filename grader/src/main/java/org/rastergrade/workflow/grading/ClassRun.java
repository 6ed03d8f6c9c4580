package org.rastergrade.workflow.grading;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.TableProblems;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.roster.ClassList;
import org.rastergrade.output.page.StudentPage;
import org.rastergrade.results.Results;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.run.Language;
import org.rastergrade.run.Sandbox;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.support.fault.GraderFaultException;

/** Grades a class, with a thread for each sandbox. Each page is written as soon as its student is done. */
public final class ClassRun {
    private final Assignment assignment;
    private final ClassList classList;
    private final OutputFolder output;
    private final Grader grader;
    private final List<String> pages;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReferenceArray<SubmissionResult> results;

    /** The languages of the answers, by the id of their exercise. */
    private final Map<String, Set<Language>> answeredIn = new ConcurrentHashMap<>();

    /** The students who have typed each id into a worksheet, by their place in the class. */
    private final Map<String, Set<Integer>> typedIds = new ConcurrentHashMap<>();

    private final Confinement.Fallback fallback;

    public ClassRun(Assignment assignment, ClassList classList, OutputFolder output, Confinement.Fallback fallback) {
        this.fallback = fallback;
        this.assignment = assignment;
        this.classList = classList;
        this.output = output;
        grader = new Grader(assignment.exercises(), assignment.exercises(), fallback);
        pages = OutputFolder.pageNames(classList.submissions().stream()
                .map(each -> each.identity().id())
                .toList());
        results = new AtomicReferenceArray<>(pages.size());
    }

    /** {@code progress} is called once for each student, from any thread. */
    public Results run(List<Sandbox> sandboxes, Runnable progress) {
        ExecutorService threads = Executors.newFixedThreadPool(sandboxes.size());
        try {
            CompletableFuture.allOf(sandboxes.stream()
                            .map(sandbox -> CompletableFuture.runAsync(() -> work(sandbox, progress), threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new GraderFaultException(String.valueOf(e.getCause()), e);
        } finally {
            threads.shutdown();
        }
        new TreeMap<>(typedIds).forEach(this::flagIfShared);
        List<String> everywhere = sandboxes.stream()
                .map(Sandbox::layers)
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
        return new Results(
                Results.FORMAT,
                assignment.title(),
                classList.lms().id(),
                everywhere,
                notices(sandboxes),
                IntStream.range(0, results.length()).mapToObj(results::get).toList());
    }

    private void flagIfShared(String typedId, Set<Integer> students) {
        String names = students.stream()
                .sorted()
                .map(index -> results.get(index).identity().label())
                .collect(joining(", "));
        if (students.size() > 1 && !typedId.isEmpty() && !TableProblems.isOnPaper(typedId)) {
            students.forEach(index -> results.set(
                    index, results.get(index).flagged("The worksheet id '" + typedId + "' is used by " + names + ".")));
        }
    }

    private List<String> notices(List<Sandbox> sandboxes) {
        List<String> notices = new ArrayList<>(classList.notices());
        sandboxes.stream().flatMap(each -> each.notice().stream()).findFirst().ifPresent(notices::add);
        Set<Language> others = EnumSet.noneOf(Language.class);
        for (Exercise exercise : assignment.exercises()) {
            Set<Language> used = answeredIn.getOrDefault(exercise.id(), Set.of());
            exercise.uncheckedRules(used).ifPresent(notices::add);
            others.addAll(used);
        }
        others.remove(Language.JAVA);
        if (!others.isEmpty()) {
            Confinement.choose(sandboxes.get(0).bubblewrap(), fallback)
                    .notice(Language.anyOf(others))
                    .ifPresent(notices::add);
        }
        return notices;
    }

    private void work(Sandbox sandbox, Runnable progress) {
        try {
            for (int index = next.getAndIncrement(); index < pages.size(); index = next.getAndIncrement()) {
                Submission submission = classList.submissions().get(index);
                Graded graded = grader.grade(submission, sandbox);
                for (Verdict verdict : graded.verdicts()) {
                    typedIds.computeIfAbsent(
                                    TableProblems.plainId(verdict.feedback().typedId()),
                                    id -> ConcurrentHashMap.newKeySet())
                            .add(index);
                    verdict.feedback()
                            .language()
                            .ifPresent(answeredIn.computeIfAbsent(
                                    verdict.exercise().id(), id -> ConcurrentHashMap.newKeySet())::add);
                }
                SubmissionResult result = graded.total(submission.identity(), classList.adjuster(), pages.get(index));
                output.stage(
                        result.page(),
                        StudentPage.of(
                                        assignment.title(),
                                        result,
                                        graded.verdicts(),
                                        graded.sources().all())
                                .html());
                results.set(index, result);
                progress.run();
            }
        } finally {
            // After a failure, such as a full disk, the other threads stop too.
            next.set(pages.size());
        }
    }
}
