/* The work on one problem: its memory, its faults, its allowance of effort, and the way out of it.
 *
 * Reading and arithmetic can find at any depth that they cannot go on. As all that they hold is in the
 * arena, they simply leave: work_refuse records the fault and returns from the nearest work_attempt. So
 * code under an attempt holds no other resource across a call that may refuse. */
#ifndef ODESHEET_BASE_WORK_H
#define ODESHEET_BASE_WORK_H

#include "base/fault.h"

#include <setjmp.h>

/* Start with `Work work = {arena, faults};`. */
typedef struct {
    Arena *arena;
    Faults *faults;
    Span place;    /* what a fault with no place of its own points at */
    int64_t spent; /* in steps of about one small multiplication */
    jmp_buf *way_out;
    size_t written_off; /* bytes of the arena that do not count against the limit */
} Work;

/* Runs the task. False if it was refused. Attempts nest. */
bool work_attempt(Work *work, void (*task)(void *data), void *data);

/* The same, but what it records is dropped. If it is refused, `why` gets the last fault, unless it is NULL.
 */
bool work_attempt_quietly(Work *work, void (*task)(void *data), void *data, Fault *why);

/* Records a fault in the input and leaves. `mend` may be NULL. */
_Noreturn void work_refuse(Work *work, Span span, const char *mend, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Leaves for a fault that is recorded already. */
_Noreturn void work_leave(Work *work);

/* Counts effort, never time, so that the same problem is refused on every machine. */
enum { WORK_ALLOWANCE = 60000000, WORK_MEMORY = 300 << 20 };

_Noreturn void work_refuse_size(Work *work);

static inline bool work_is_spent(const Work *work)
{
    return work->spent > WORK_ALLOWANCE || work->arena->total > WORK_MEMORY + work->written_off;
}

static inline void work_spend(Work *work, int64_t steps)
{
    work->spent += steps;
    if (work_is_spent(work))
        work_refuse_size(work);
}

#endif
