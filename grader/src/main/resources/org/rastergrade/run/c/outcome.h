/* What the parts of the harness share. The numbers are those of HarnessReply and Screen. */
#define _GNU_SOURCE
#include <stddef.h>

enum ending { RETURNED, THREW, STEP_LIMIT, PLOT_LIMIT, DEPTH_LIMIT, MEMORY_LIMIT, STALLED, NOT_LOADED };
enum stroke { PLOT, DECISION, VERTEX, DOT, LINE, CORNER, STROKE_KINDS };
enum { STROKE_SIZE = 5, MOST_STROKES = 2000000, MOST_PLACES = 8, TEXT_SIZE = 200 };

/* It is shared with the process that makes the call, and so survives a crash. */
struct outcome {
    int finished, ending, place_count, stroke_count;
    double spent, fraction_place, places[MOST_PLACES];
    char detail[TEXT_SIZE], stand_in[TEXT_SIZE];
    double strokes[MOST_STROKES][STROKE_SIZE];
};

/* A call as the grader sends it. */
struct call {
    double seconds, max_steps, max_plots, max_depth, max_bytes, arguments[];
};

#pragma GCC visibility push(hidden)
extern struct outcome *outcome;
extern struct call *call;

void catch_crashes(void);
void call_program(const char *path) __attribute__((noreturn));
void stop(enum ending ending, const char *detail) __attribute__((noreturn));
void note_real(double value, void *return_address);
void charge_bytes(long bytes);
#pragma GCC visibility pop
