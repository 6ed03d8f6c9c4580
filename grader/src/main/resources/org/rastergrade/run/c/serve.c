/*
 * Answers the grader's calls through a second process. The student's code is loaded only there, behind the filter of
 * system calls. After a call that process is put back as it was, and after a crash it is replaced.
 *
 * Usage: harness PROGRAM FILTER required|optional [LIBRARY]
 */
#include "outcome.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CALL_BYTES = 64 << 20, ALL_BYTES = 1 << 30, PRINTED_BYTES = 8192, KEPT_OF_A_RUNAWAY = 512 };

struct outcome *outcome;
struct call *call;

static int from_grader, to_grader;
static FILE *replies;
static struct sock_filter instructions[256];
static struct sock_fprog filter = {0, instructions};

static void require(int succeeded, const char *what) {
    if (!succeeded) {
        perror(what);
        _exit(1);
    }
}

static void *shared(size_t bytes) {
    void *memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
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
    require(fwrite(from, 1, bytes, replies) == bytes, "write");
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
    fflush(replies);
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

static void make_calls(const char *program, int server) {
    confine();
    load_program(program);
    const struct snapshot *loaded = take_snapshot();
    char signal;
    do {
        call_program();
    } while (restore(loaded) && write(server, "", 1) == 1 && read(server, &signal, 1) == 1);
    _exit(0);
}

static void answer(const char *program) {
    static int ends[2];
    static pid_t child;
    memset(outcome, 0, offsetof(struct outcome, strokes));
    if (child) {
        send(ends[0], "", 1, MSG_NOSIGNAL);
    } else {
        require(socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0, "socketpair");
        if ((child = fork()) == 0) {
            close(ends[0]);
            make_calls(program, ends[1]);
        }
        close(ends[1]);
    }
    char signal;
    if (read(ends[0], &signal, 1) != 1) {
        wait_for(child);
        close(ends[0]);
        child = 0;
    }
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

static void load_cpp_library(const char *name) {
    void *library = dlopen(name, RTLD_NOW | RTLD_GLOBAL);
    require(library != NULL, name);
    // Its thread's storage is made on first use, which must come before any snapshot.
    ((void (*)(void)) dlsym(library, "__cxa_get_globals"))();
}

int main(int count, char **words) {
    // With fixed addresses, a program that reads beyond an array finds the same there every time.
    if (!(personality(0xFFFFFFFF) & ADDR_NO_RANDOMIZE) && personality(ADDR_NO_RANDOMIZE) != -1) {
        execv(words[0], words);
    }
    from_grader = dup(STDIN_FILENO);
    to_grader = dup(STDOUT_FILENO);
    replies = fdopen(to_grader, "w");
    limit(RLIMIT_AS, ALL_BYTES);
    limit(RLIMIT_CORE, 0);
    limit(RLIMIT_NOFILE, 32);
    outcome = shared(sizeof *outcome);
    call = shared(CALL_BYTES);
    // A snapshot covers the heap, and no block that is mapped by itself.
    mallopt(M_MMAP_MAX, 0);
    if (count > 4) {
        load_cpp_library(words[4]);
    }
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
