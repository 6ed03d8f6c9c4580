package org.rastergrade.run.process;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The seccomp program that a harness installs before it loads a student's code. It leaves that code its memory, its
 * streams and files to read, and so no new process, no socket and no way to leave anything behind. Nor can it sleep, which
 * no timer of the processor would end: a wait with a time limit is over at once, and one without ends the process.
 */
public final class SystemCallFilter {
    private static final int LOAD = 0x20;
    private static final int JUMP_IF_EQUAL = 0x15;
    private static final int JUMP_IF_ANY_BIT = 0x45;
    private static final int MASK = 0x54;
    private static final int RETURN = 0x06;

    private static final int ALLOW = 0x7FFF0000;
    private static final int NOT_PERMITTED = 0x00050001;
    private static final int TIMED_OUT = 0x0005006E;
    private static final int KILL = 0;

    private static final int NUMBER = 0;
    private static final int ARCHITECTURE = 4;
    private static final int SECOND_ARGUMENT = 24;
    private static final int THIRD_ARGUMENT = 32;
    private static final int FOURTH_ARGUMENT = 40;

    private static final int FUTEX_COMMAND = 0x7F;
    private static final int FUTEX_WAKE = 1;
    private static final int MOST_BYTES = 2048;

    /** O_WRONLY, O_RDWR, O_CREAT and O_TRUNC. */
    private static final int WRITING = 0x243;

    /** With its number on x86-64 and on AArch64. */
    private enum Allowed {
        READ(0, 63),
        WRITE(1, 64),
        CLOSE(3, 57),
        STAT(4, 79),
        FSTAT(5, 80),
        LSTAT(6, 79),
        LSEEK(8, 62),
        MMAP(9, 222),
        MPROTECT(10, 226),
        MUNMAP(11, 215),
        BRK(12, 214),
        SIGACTION(13, 134),
        SIGPROCMASK(14, 135),
        SIGRETURN(15, 139),
        PREAD(17, 67),
        WRITEV(20, 66),
        MREMAP(25, 216),
        MADVISE(28, 233),
        SETITIMER(38, 103),
        GETPID(39, 172),
        EXIT(60, 93),
        UNAME(63, 160),
        FCNTL(72, 25),
        GETCWD(79, 17),
        READLINK(89, 78),
        GETTID(186, 178),

        GETAFFINITY(204, 123),
        GETDENTS(217, 61),
        CLOCK_GETTIME(228, 113),
        EXIT_GROUP(231, 94),
        FSTATAT(262, 79),
        GETRANDOM(318, 278),
        STATX(332, 291);

        private final int onIntel;
        private final int onArm;

        Allowed(int onIntel, int onArm) {
            this.onIntel = onIntel;
            this.onArm = onArm;
        }
    }

    private SystemCallFilter() {}

    /** Empty on any other processor, where it then cannot be installed. */
    public static byte[] bytes() {
        String processor = System.getProperty("os.arch");
        boolean arm = processor.equals("aarch64");
        if (!arm && !processor.equals("amd64")) {
            return new byte[0];
        }
        ByteBuffer program = ByteBuffer.allocate(MOST_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        add(program, LOAD, ARCHITECTURE, 0, 0);
        add(program, JUMP_IF_EQUAL, arm ? 0xC00000B7 : 0xC000003E, 1, 0);
        add(program, RETURN, NOT_PERMITTED, 0, 0);
        add(program, LOAD, NUMBER, 0, 0);
        // The kernel compiles it for every case, so the calls share one verdict to keep it short.
        int later = Allowed.values().length;
        for (Allowed call : Allowed.values()) {
            later--;
            add(program, JUMP_IF_EQUAL, arm ? call.onArm : call.onIntel, later, later == 0 ? 1 : 0);
        }
        add(program, RETURN, ALLOW, 0, 0);
        allowReading(program, arm ? 56 : 257);
        forbidWaiting(program, arm ? 98 : 202);
        add(program, RETURN, NOT_PERMITTED, 0, 0);
        return Arrays.copyOf(program.array(), program.position());
    }

    private static void allowReading(ByteBuffer program, int openAt) {
        add(program, JUMP_IF_EQUAL, openAt, 0, 4);
        add(program, LOAD, THIRD_ARGUMENT, 0, 0);
        add(program, JUMP_IF_ANY_BIT, WRITING, 0, 1);
        add(program, RETURN, NOT_PERMITTED, 0, 0);
        add(program, RETURN, ALLOW, 0, 0);
    }

    /** The program has one thread, so nothing could ever wake it. */
    private static void forbidWaiting(ByteBuffer program, int futex) {
        add(program, JUMP_IF_EQUAL, futex, 0, 8);
        add(program, LOAD, SECOND_ARGUMENT, 0, 0);
        add(program, MASK, FUTEX_COMMAND, 0, 0);
        add(program, JUMP_IF_EQUAL, FUTEX_WAKE, 0, 1);
        add(program, RETURN, ALLOW, 0, 0);
        add(program, LOAD, FOURTH_ARGUMENT, 0, 0);
        add(program, JUMP_IF_EQUAL, 0, 0, 1);
        add(program, RETURN, KILL, 0, 0);
        add(program, RETURN, TIMED_OUT, 0, 0);
    }

    private static void add(ByteBuffer program, int operation, int operand, int skipIfSo, int skipIfNot) {
        program.putShort((short) operation)
                .put((byte) skipIfSo)
                .put((byte) skipIfNot)
                .putInt(operand);
    }
}
