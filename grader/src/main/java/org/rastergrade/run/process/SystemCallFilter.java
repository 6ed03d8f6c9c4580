package org.rastergrade.run.process;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The seccomp program that a harness installs before it loads a student's code. It leaves that code its memory, its
 * streams and files to read, and so no new process, no socket and no way to leave anything behind.
 */
public final class SystemCallFilter {
    private static final int LOAD = 0x20;
    private static final int JUMP_IF_EQUAL = 0x15;
    private static final int JUMP_IF_ANY_BIT = 0x45;
    private static final int RETURN = 0x06;
    private static final int ALLOW = 0x7FFF0000;
    private static final int NOT_PERMITTED = 0x00050001;
    private static final int NUMBER = 0;
    private static final int ARCHITECTURE = 4;
    private static final int THIRD_ARGUMENT = 32;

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
        FUTEX(202, 98),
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
        int count = Allowed.values().length;
        ByteBuffer program = ByteBuffer.allocate(8 * (count + 8)).order(ByteOrder.LITTLE_ENDIAN);
        add(program, LOAD, ARCHITECTURE, 0, 0);
        add(program, JUMP_IF_EQUAL, arm ? 0xC00000B7 : 0xC000003E, 0, count + 5);
        add(program, LOAD, NUMBER, 0, 0);
        for (Allowed call : Allowed.values()) {
            add(program, JUMP_IF_EQUAL, arm ? call.onArm : call.onIntel, --count + 3, 0);
        }
        int openAt = arm ? 56 : 257;
        add(program, JUMP_IF_EQUAL, openAt, 0, 3);
        add(program, LOAD, THIRD_ARGUMENT, 0, 0);
        add(program, JUMP_IF_ANY_BIT, WRITING, 1, 0);
        add(program, RETURN, ALLOW, 0, 0);
        add(program, RETURN, NOT_PERMITTED, 0, 0);
        return program.array();
    }

    private static void add(ByteBuffer program, int operation, int operand, int skipIfSo, int skipIfNot) {
        program.putShort((short) operation)
                .put((byte) skipIfSo)
                .put((byte) skipIfNot)
                .putInt(operand);
    }
}
