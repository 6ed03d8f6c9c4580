/* Counts what a call uses, through the hooks that gcc has put into the student's code, and says where it ended. */
#include "outcome.h"

#include <dlfcn.h>
#include <math.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <ucontext.h>
#include <unistd.h>
#include <unwind.h>

/* A block of statements counts as a few of Java's instructions. The spare depth is for the calls around a recursion. */
enum { STEPS_PER_BLOCK = 2, SPARE_DEPTH = 8, STACK_BYTES = 64 << 20, GUARD_BYTES = 1 << 20, MOST_FRAMES = 24 };

static const char *program;
static long steps_left, depth_left, bytes_left;
static void (*entry)(void);
static ucontext_t home;
static char *stack, *last_block, *first_fraction;

/* An address as addr2line takes it, or 0 outside the student's program. */
static double place_of(char *address) {
    Dl_info object;
    int is_theirs = address && dladdr(address, &object) && strcmp(object.dli_fname, program) == 0;
    return is_theirs ? address - (char *) object.dli_fbase : 0;
}

static void add_place(char *address) {
    double place = place_of(address);
    if (place > 0 && outcome->place_count < MOST_PLACES) {
        outcome->places[outcome->place_count++] = place;
    }
}

static _Unwind_Reason_Code add_frame(struct _Unwind_Context *frame, void *seen) {
    int is_exact;
    char *address = (char *) _Unwind_GetIPInfo(frame, &is_exact);
    add_place(is_exact ? address : address - 1);
    return ++*(int *) seen < MOST_FRAMES ? _URC_NO_REASON : _URC_END_OF_STACK;
}

void stop(enum ending ending, const char *detail) {
    // A wrecked stack or heap may bring it here a second time.
    if (!outcome->finished) {
        outcome->finished = 1;
        outcome->ending = ending;
        outcome->spent = call->max_steps - steps_left;
        bytes_left = 1 << 20;
        strncpy(outcome->detail, ending == MEMORY_LIMIT ? "" : detail, TEXT_SIZE - 1);
        outcome->fraction_place = place_of(first_fraction);
        fflush(stdout);
        int frames = 0;
        if (ending != RETURNED) {
            _Unwind_Backtrace(add_frame, &frames);
        }
    }
    if (outcome->ending != RETURNED && outcome->place_count == 0) {
        char *address = last_block;
        last_block = NULL;
        add_place(address);
    }
    _exit(0);
}

static void crashed(int signal, siginfo_t *cause, void *context) {
    char *address = cause->si_addr;
    if (!program) {
        _exit(1);
    } else if (signal == SIGPROF) {
        stop(STALLED, "");
    } else if (signal == SIGSEGV && address >= stack && address < stack + GUARD_BYTES) {
        stop(call->max_depth - depth_left > SPARE_DEPTH ? DEPTH_LIMIT : MEMORY_LIMIT, "");
    } else if (signal == SIGSEGV || signal == SIGBUS) {
        stop(THREW, "a segmentation fault (a bad index or pointer)");
    }
    stop(THREW, signal == SIGFPE ? "an arithmetic error (division by zero)" : "an illegal instruction");
}

void catch_crashes(void) {
    stack = mmap(NULL, STACK_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    mprotect(stack, GUARD_BYTES, PROT_NONE);
    stack_t spare = {.ss_sp = stack + STACK_BYTES - GUARD_BYTES / 2, .ss_size = GUARD_BYTES / 2};
    struct sigaction action = {.sa_sigaction = crashed, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
    int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGPROF};
    sigaltstack(&spare, NULL);
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        sigaction(signals[i], &action, NULL);
    }
}

/* It runs on a stack that holds only zeros. */
static void run_metered(void (*work)(void)) {
    steps_left = call->max_steps;
    depth_left = call->max_depth + SPARE_DEPTH;
    bytes_left = call->max_bytes;
    struct itimerval patience = {.it_value = {.tv_sec = call->seconds}};
    setitimer(ITIMER_PROF, &patience, NULL);
    madvise(stack, STACK_BYTES, MADV_DONTNEED);
    ucontext_t fresh;
    getcontext(&fresh);
    fresh.uc_stack = (stack_t) {.ss_sp = stack, .ss_size = STACK_BYTES - GUARD_BYTES};
    fresh.uc_link = &home;
    makecontext(&fresh, work, 0);
    swapcontext(&home, &fresh);
}

static void load(void) {
    void *loaded = dlopen(program, RTLD_NOW);
    if (!loaded) {
        const char *cause = dlerror();
        stop(strstr(cause, "map segment") || strstr(cause, "zero-fill") ? MEMORY_LIMIT : NOT_LOADED, cause);
    }
    entry = dlsym(loaded, "rg_call");
}

static void call_entry(void) {
    entry();
    stop(RETURNED, "");
}

void call_program(const char *path) {
    program = path;
    run_metered(load);
    outcome->stroke_count = 0;
    run_metered(call_entry);
    _exit(0);
}

void charge_bytes(long bytes) {
    if (program && (bytes_left -= bytes) < 0) {
        stop(MEMORY_LIMIT, "");
    }
}

void note_real(double value, void *return_address) {
    if (!first_fraction && isfinite(value) && value != truncl(value)) {
        first_fraction = (char *) return_address - 1;
    }
}

void __sanitizer_cov_trace_pc(void) {
    last_block = __builtin_return_address(0);
    if ((steps_left -= STEPS_PER_BLOCK) < 0) {
        stop(STEP_LIMIT, "");
    }
}

void __cyg_profile_func_enter(void *function, void *caller) {
    if (--depth_left < 0) {
        stop(DEPTH_LIMIT, "");
    }
}

void __cyg_profile_func_exit(void *function, void *caller) {
    depth_left++;
}

/* Not every processor traps by itself. */
void __ubsan_handle_divrem_overflow(void) {
    stop(THREW, "an arithmetic error (division by zero)");
}

/* A fraction matters where it is compared. The check of a cast's range makes a comparison of every cast. */
void __sanitizer_cov_trace_cmpd(double left, double right) {
    note_real(left, __builtin_return_address(0));
    note_real(right, __builtin_return_address(0));
}

void __sanitizer_cov_trace_cmpf(float left, float right) {
    note_real(left, __builtin_return_address(0));
    note_real(right, __builtin_return_address(0));
}

#define UNUSED_HOOK(name) void name(void) {}
UNUSED_HOOK(__ubsan_handle_float_cast_overflow) UNUSED_HOOK(__sanitizer_cov_trace_switch)
UNUSED_HOOK(__sanitizer_cov_trace_cmp1) UNUSED_HOOK(__sanitizer_cov_trace_const_cmp1)
UNUSED_HOOK(__sanitizer_cov_trace_cmp2) UNUSED_HOOK(__sanitizer_cov_trace_const_cmp2)
UNUSED_HOOK(__sanitizer_cov_trace_cmp4) UNUSED_HOOK(__sanitizer_cov_trace_const_cmp4)
UNUSED_HOOK(__sanitizer_cov_trace_cmp8) UNUSED_HOOK(__sanitizer_cov_trace_const_cmp8)
