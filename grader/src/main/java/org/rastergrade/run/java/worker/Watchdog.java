package org.rastergrade.run.java.worker;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.java.guard.Program;

/**
 * The backstop for time that steps do not count: inside JDK calls, and in the compiler. It wakes by the wall clock, but
 * measures processor time, so a busy machine does not set it off.
 */
final class Watchdog {
    private static final long INTERVAL_MILLIS = 10;

    /** Several times what a counted step takes, even interpreted. Time up to that is the step limit's business. */
    private static final long NANOS_PER_STEP = 10;

    /** The same for clearing and collecting arrays, which the memory limit counts. */
    private static final long NANOS_PER_BYTE = 4;

    private final Thread watched = Thread.currentThread();
    private final AtomicLong job = new AtomicLong();
    private @Nullable IntConsumer alarm;
    private long patienceNanos;
    private long allowanceNanos;
    private long overtimeOfEarlierJobs;
    private long overtimeOfThisJob;

    private long seenJob = -1;
    private long timeAtFirstSight = -1;
    private long stepsAtFirstSight;
    private long collected;
    private long collectingBefore;
    private long elsewhereBefore;

    Watchdog() {
        Thread thread = new Thread(this::patrol, "watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    /** Starts watching. The alarm gets the overtime in milliseconds, and must not return. */
    synchronized void watch(int patienceMillis, int allowanceMillis, IntConsumer newAlarm) {
        patienceNanos = TimeUnit.MILLISECONDS.toNanos(patienceMillis);
        allowanceNanos = TimeUnit.MILLISECONDS.toNanos(allowanceMillis);
        overtimeOfEarlierJobs = 0;
        overtimeOfThisJob = 0;
        alarm = newAlarm;
        nextJob();
    }

    void nextJob() {
        job.incrementAndGet();
    }

    /** Stops watching, and returns the overtime in milliseconds. */
    synchronized int rest() {
        alarm = null;
        return overtimeMillis();
    }

    private int overtimeMillis() {
        return (int) TimeUnit.NANOSECONDS.toMillis(overtimeOfEarlierJobs + overtimeOfThisJob);
    }

    private void patrol() {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                Thread.sleep(INTERVAL_MILLIS);
                look();
            } catch (InterruptedException e) {
                return;
            } catch (OutOfMemoryError e) {
                // The student's code has filled the heap, and is about to be stopped for it.
            }
        }
    }

    private synchronized void look() {
        long current = job.get();
        if (alarm == null || current != seenJob) {
            seenJob = current;
            timeAtFirstSight = -1;
            overtimeOfEarlierJobs += overtimeOfThisJob;
            overtimeOfThisJob = 0;
            return;
        }
        long time = processorNanos();
        long stepsLeft = Program.stepsLeft();
        if (timeAtFirstSight < 0) {
            timeAtFirstSight = time;
            stepsAtFirstSight = stepsLeft;
        }
        overtimeOfThisJob = Math.max(
                0,
                time
                        - timeAtFirstSight
                        - NANOS_PER_STEP * Math.max(0, stepsAtFirstSight - stepsLeft)
                        - NANOS_PER_BYTE * Program.bytesAllocated());
        if (job.get() == current
                && (overtimeOfThisJob > patienceNanos || overtimeOfEarlierJobs + overtimeOfThisJob > allowanceNanos)) {
            alarm.accept(overtimeMillis());
        }
    }

    private long processorNanos() {
        @SuppressWarnings("deprecation") // Its replacement is not in Java 17.
        long nanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(watched.getId());
        if (nanos < 0) {
            return System.nanoTime();
        }
        long collecting = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            collecting += TimeUnit.MILLISECONDS.toNanos(Math.max(0, collector.getCollectionTime()));
        }
        if (collecting == collectingBefore) {
            return nanos + collected;
        }
        // Collecting a student's garbage happens on another thread, but is the student's time. The JVM gives it by the
        // wall clock, so no more of it counts than the other threads have had of the processor.
        long process = ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(java.time.Duration::toNanos)
                .orElse(0L);
        long elsewhere = Math.max(0, process - nanos);
        collected += Math.max(0, Math.min(collecting - collectingBefore, elsewhere - elsewhereBefore));
        collectingBefore = collecting;
        elsewhereBefore = elsewhere;
        return nanos + collected;
    }
}
