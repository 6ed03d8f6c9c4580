/*
 * Answers each of the grader's calls through a new process. The student's code is loaded only there, behind the filter of
 * system calls, and shares nothing with it that another call will see.
 *
* Usage: harness PROGRAM FILTER required|optional [LIBRARY]
 */
#include "outcome.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { HEAD_SIZE = 8, ALL_BYTES = 1 << 30, PRINTED_BYTES = 8192, KEPT_OF_A_RUNAWAY = 512 };

struct outcome *outcome;
struct call *call;

static char unsent[BUFSIZ];
static struct sock_filter instructions[256];
static struct sock_fprog filter = {0, instructions};

static void require(int succeeded, const char *what) {
    if (!succeeded) {
        perror(what);
        _exit(1);
    }
}

static void *mapped(size_t bytes, int sharing) {
    void *memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, sharing | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    require(memory != MAP_FAILED, "mmap");
    return memory;
}

static void limit(int resource, rlim_t most) {
    struct rlimit both = {most, most};
    setrlimit(resource, &both);
}

static void receive(void *into, size_t bytes) {
    for (ssize_t got; bytes > 0; into = (char *) into + got, bytes -= got) {
        if ((got = read(STDIN_FILENO, into, bytes)) <= 0) {
            _exit(0);
        }
    }
}

static void send_bytes(const void *from, size_t bytes) {
    require(fwrite(from, 1, bytes, stdout) == bytes, "write");
}

static int at_most(int count, int most) {
    return count < 0 ? 0 : count < most ? count : most;
}

static void reply(int printed_file) {
    char printed[PRINTED_BYTES];
    int printed_bytes = at_most(pread(printed_file, printed, sizeof printed, 0), PRINTED_BYTES);
    int ending = at_most(outcome->ending, STALLED);
    int places = at_most(outcome->place_count, MOST_PLACES);
    int strokes = at_most(outcome->stroke_count, ending > THREW ? KEPT_OF_A_RUNAWAY : MOST_STROKES);
    int detail = strnlen(outcome->detail, TEXT_SIZE), stand_in = strnlen(outcome->stand_in, TEXT_SIZE);
    double head[HEAD_SIZE] =
        {ending, outcome->spent, outcome->fraction_place, places, strokes, detail, stand_in, printed_bytes};
    send_bytes(head, sizeof head);
    send_bytes(outcome->places, places * sizeof(double));
    send_bytes(outcome->strokes, strokes * sizeof outcome->strokes[0]);
    send_bytes(outcome->detail, detail);
    send_bytes(outcome->stand_in, stand_in);
    send_bytes(printed, printed_bytes);
    fflush(stdout);
    explicit_bzero(unsent, sizeof unsent);
    explicit_bzero(printed, sizeof printed);
}

/* Whether the filter is on. */
static int confine(void) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    limit(RLIMIT_NPROC, 0);
    return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0;
}

static int wait_for(pid_t child, struct rusage *used) {
    int status;
    require(child > 0 && wait4(child, &status, 0, used) == child, "fork");
    return status;
}

/* The program reads nothing, and what it prints goes to a file in memory that cannot grow large. */
static void take_over_streams(int printed) {
    int nothing = open("/dev/null", O_RDONLY);
    dup2(nothing, STDIN_FILENO);
    dup2(printed, STDOUT_FILENO);
    dup2(printed, STDERR_FILENO);
    close(nothing);
    close(printed);
    signal(SIGXFSZ, SIG_IGN);
    limit(RLIMIT_FSIZE, PRINTED_BYTES);
}

/* The program cannot send a signal, so these come from somebody else. */
static int is_from_outside(int signal) {
    return signal == SIGKILL || signal == SIGTERM || signal == SIGINT || signal == SIGHUP || signal == SIGQUIT;
}

/* For a process that was gone before it could say how it ended. */
static void account_for(int status, const struct rusage *used) {
    int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (signal == SIGSYS || used->ru_utime.tv_sec + used->ru_stime.tv_sec >= call->seconds) {
        outcome->ending = STALLED;
    } else if (is_from_outside(signal)) {
        fprintf(stderr, "the program was ended from outside, by signal %d\n", signal);
        _exit(1);
    } else {
        outcome->ending = THREW;
        strcpy(outcome->detail, "an error that ended its process");
    }
}

static void answer(const char *program) {
    int printed = memfd_create("printed", 0);
    require(printed >= 0, "memfd_create");
    outcome = mapped(sizeof *outcome, MAP_SHARED);
    pid_t child = fork();
    if (child == 0) {
        take_over_streams(printed);
        // Loading and calling each have a timer, which the program could switch off.
        limit(RLIMIT_CPU, 2 * call->seconds + 1);
        confine();
        call_program(program);
    }
    struct rusage used;
    int status = wait_for(child, &used);
    if (!outcome->finished) {
        account_for(status, &used);
    } else if (outcome->ending == NOT_LOADED) {
        fprintf(stderr, "the compiled program could not be loaded: %.*s\n", TEXT_SIZE, outcome->detail);
        _exit(1);
    }
    reply(printed);
    munmap(outcome, sizeof *outcome);
    close(printed);
}

static void load_filter(const char *path, int required) {
    int file = open(path, O_RDONLY);
    filter.len = at_most(read(file, instructions, sizeof instructions), sizeof instructions) / sizeof instructions[0];
    close(file);
    prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
    if (required) {
        pid_t child = fork();
        if (child == 0) {
            _exit(!confine());
        }
        require(wait_for(child, NULL) == 0, "the filter of system calls");
    }
}

int main(int count, char **words) {
    // With fixed addresses, a program that reads beyond an array finds the same there every time.
    if (!(personality(0xFFFFFFFF) & ADDR_NO_RANDOMIZE) && personality(ADDR_NO_RANDOMIZE) != -1) {
        execv(words[0], words);
    }
    setvbuf(stdout, unsent, _IOFBF, sizeof unsent);
    limit(RLIMIT_AS, ALL_BYTES);
    limit(RLIMIT_CORE, 0);
    limit(RLIMIT_NOFILE, 32);
    // Loading it here saves doing so for every call.
    if (count > 4 && !dlopen(words[4], RTLD_NOW | RTLD_GLOBAL)) {
        fprintf(stderr, "%s\n", dlerror());
        return 1;
    }
    load_filter(words[2], strcmp(words[3], "required") == 0);
    catch_crashes();
    double greeting[HEAD_SIZE] = {RETURNED};
    send_bytes(greeting, sizeof greeting);
    fflush(stdout);
    for (double numbers;;) {
        receive(&numbers, sizeof numbers);
        size_t bytes = numbers * sizeof(double);
        call = mapped(bytes, MAP_PRIVATE);
        receive(call, bytes);
        answer(words[1]);
        munmap(call, bytes);
    }
}
