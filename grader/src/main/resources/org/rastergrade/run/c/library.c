/* Takes the place of those parts of the C library that wait, end the process, or differ from run to run. */
#include "outcome.h"

#include <malloc.h>
#include <stdio.h>

void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void __libc_free(void *block);

static long bytes_of(size_t count, size_t size) {
    return (double) count * size < 1e15 ? count * size : 1e15;
}

/* What is charged before a block exists keeps a huge one from being made. It is then put right. */
static void *settled(void *block, long charged) {
    charge_bytes((long) malloc_usable_size(block) - charged);
    return block;
}

void *calloc(size_t count, size_t size) {
    charge_bytes(bytes_of(count, size));
    return settled(__libc_calloc(count, size), bytes_of(count, size));
}

void *malloc(size_t size) {
    return calloc(1, size);
}

void *realloc(void *block, size_t size) {
    charge_bytes(bytes_of(1, size) - (long) malloc_usable_size(block));
    return settled(__libc_realloc(block, size), bytes_of(1, size));
}

void free(void *block) {
    charge_bytes(-(long) malloc_usable_size(block));
    __libc_free(block);
}

/* Lab programs leave by exit where there is nothing more to draw. */
void exit(int status) {
    stop(RETURNED, "");
}

void abort(void) {
    stop(THREW, "an error that nothing caught");
}

void __assert_fail(const char *claim, const char *file, unsigned line, const char *function) {
    char detail[TEXT_SIZE];
    snprintf(detail, sizeof detail, "a failed assertion (%s)", claim);
    stop(THREW, detail);
}

static long ticks;

long time(long *copy) {
    return copy ? *copy = ++ticks : ++ticks;
}

long clock(void) {
    return 1000000 * ++ticks;
}

/* The finer clocks must not trip a program's own time limit, nor measure 0. */
enum { FINE_MICROS = 101 };

int gettimeofday(long *seconds_and_micros, void *zone) {
    static long micros;
    micros += FINE_MICROS;
    seconds_and_micros[0] = micros / 1000000;
    seconds_and_micros[1] = micros % 1000000;
    return 0;
}

int clock_gettime(int clock, long *seconds_and_nanos) {
    gettimeofday(seconds_and_nanos, NULL);
    seconds_and_nanos[1] *= 1000;
    return 0;
}

int timespec_get(long *seconds_and_nanos, int base) {
    clock_gettime(0, seconds_and_nanos);
    return base;
}

int getpid(void) {
    return 2;
}

/* What std::random_device gives. */
unsigned random_device_value(void *device) __asm__("_ZNSt13random_device9_M_getvalEv");
unsigned random_device_value(void *device) {
    static unsigned long state;
    state = state * 6364136223846793005 + 1442695040888963407;
    return state >> 32;
}

#define INERT(name) int name() { return 0; }
INERT(sleep) INERT(usleep) INERT(nanosleep) INERT(system)

/* To round a fraction is to use it. The long double functions give the same results, and volatile keeps gcc from
 * turning them back into these. */
#define WATCHED(result, name, real) \
    result name(real value) { \
        note_real(value, __builtin_return_address(0)); \
        volatile long double wide = value; \
        return ROUNDING(wide); \
    }

#define ROUNDING __builtin_roundl
WATCHED(double, round, double) WATCHED(float, roundf, float) WATCHED(long, lround, double) WATCHED(long, lroundf, float)
#undef ROUNDING
#define ROUNDING __builtin_floorl
WATCHED(double, floor, double) WATCHED(float, floorf, float)
#undef ROUNDING
#define ROUNDING __builtin_ceill
WATCHED(double, ceil, double) WATCHED(float, ceilf, float)
