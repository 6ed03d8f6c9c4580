/*
 * Answers the grader's calls, each in a process of its own. The student's code is loaded only there, behind the filter
 * of system calls, so every call has fresh globals and can harm no other.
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

enum { CALL_BYTES = 64 << 20, ALL_BYTES = 1 << 30, PRINTED_BYTES = 8192, KEPT_OF_A_RUNAWAY = 512 };

struct outcome *outcome;
struct call *call;

static int from_grader, to_grader;
static struct sock_filter instructions[256];
static struct sock_fprog filter = {0, instructions};

static void require(int succeeded, const char *what) {
    if (!succeeded) {
        perror(what);
        _exit(1);
    }
}

static void *reserve(size_t bytes, int sharing) {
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
        if ((got = read(from_grader, into, bytes)) <= 0) {
            _exit(0);
        }
    }
}

static void send_bytes(const void *from, size_t bytes) {
    for (ssize_t sent; bytes > 0; from = (const char *) from + sent, bytes -= sent) {
        require((sent = write(to_grader, from, bytes)) > 0, "write");
    }
}

static int at_most(int count, int most) {
    return count < 0 ? 0 : count < most ? count : most;
}

static void reply(void) {
    static char printed[PRINTED_BYTES];
    int printed_bytes = at_most(pread(STDOUT_FILENO, printed, sizeof printed, 0), PRINTED_BYTES);
    int places = at_most(outcome->place_count, MOST_PLACES);
    int strokes = at_most(outcome->stroke_count, outcome->ending > THREW ? KEPT_OF_A_RUNAWAY : MOST_STROKES);
    int detail = strnlen(outcome->detail, TEXT_SIZE), stand_in = strnlen(outcome->stand_in, TEXT_SIZE);
    double head[] = {
        outcome->ending, outcome->spent, outcome->fraction_place, places, strokes, detail, stand_in, printed_bytes};
    send_bytes(head, sizeof head);
    send_bytes(outcome->places, places * sizeof(double));
    send_bytes(outcome->strokes, strokes * sizeof outcome->strokes[0]);
    send_bytes(outcome->detail, detail);
    send_bytes(outcome->stand_in, stand_in);
    send_bytes(printed, printed_bytes);
    if (printed_bytes > 0) {
        require(ftruncate(STDOUT_FILENO, 0) == 0, "ftruncate");
    }
}

/* Whether the filter is on. */
static int confine(void) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    close(from_grader);
    close(to_grader);
    limit(RLIMIT_NPROC, 0);
    return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0;
}

static int wait_for(pid_t child) {
    int status;
    require(child > 0 && waitpid(child, &status, 0) == child, "fork");
    return status;
}

static void answer(const char *program) {
    memset(outcome, 0, offsetof(struct outcome, strokes));
    pid_t child = fork();
    if (child == 0) {
        confine();
        run_metered(program);
    }
    wait_for(child);
    if (!outcome->finished) {
        outcome->ending = THREW;
        strcpy(outcome->detail, "an error that ended its process");
    }
    reply();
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
        require(wait_for(child) == 0, "the filter of system calls");
    }
}

/* The program reads nothing, and what it prints goes to a file in memory that cannot grow large. */
static void take_over_streams(void) {
    int nothing = open("/dev/null", O_RDONLY), printed = memfd_create("printed", 0);
    require(nothing >= 0 && printed >= 0, "streams");
    fcntl(printed, F_SETFL, O_APPEND);
    dup2(nothing, STDIN_FILENO);
    dup2(printed, STDOUT_FILENO);
    dup2(printed, STDERR_FILENO);
    close(nothing);
    close(printed);
    signal(SIGXFSZ, SIG_IGN);
    limit(RLIMIT_FSIZE, PRINTED_BYTES);
}

int main(int count, char **words) {
    // With fixed addresses, a program that reads beyond an array finds the same there every time.
    if (!(personality(0xFFFFFFFF) & ADDR_NO_RANDOMIZE) && personality(ADDR_NO_RANDOMIZE) != -1) {
        execv(words[0], words);
    }
    from_grader = dup(STDIN_FILENO);
    to_grader = dup(STDOUT_FILENO);
    limit(RLIMIT_AS, ALL_BYTES);
    limit(RLIMIT_CORE, 0);
    limit(RLIMIT_NOFILE, 32);
    outcome = reserve(sizeof *outcome, MAP_SHARED);
    call = reserve(CALL_BYTES, MAP_PRIVATE);
    require(count < 5 || dlopen(words[4], RTLD_NOW | RTLD_GLOBAL), "the C++ library");
    load_filter(words[2], strcmp(words[3], "required") == 0);
    catch_crashes();
    take_over_streams();
    reply();
    for (double numbers;;) {
        receive(&numbers, sizeof numbers);
        require(numbers * sizeof(double) <= CALL_BYTES, "the size of a call");
        receive(call, numbers * sizeof(double));
        answer(words[1]);
    }
}
