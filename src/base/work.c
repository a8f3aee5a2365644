#include "base/work.h"

#include <stdlib.h>

bool work_attempt(Work *work, void (*task)(void *data), void *data)
{
    jmp_buf way_out;
    jmp_buf *outer = work->way_out;
    work->way_out = &way_out;
    if (setjmp(way_out) != 0) {
        work->way_out = outer;
        return false;
    }
    task(data);
    work->way_out = outer;
    return true;
}

bool work_attempt_quietly(Work *work, void (*task)(void *data), void *data, Fault *why)
{
    Faults *outer = work->faults, unheard = {0};
    Span place = work->place;
    work->faults = &unheard;
    bool done = work_attempt(work, task, data);
    work->faults = outer;
    work->place = place;
    if (!done && why && unheard.list.count)
        *why = fault_kept(work->arena, &unheard.list.items[unheard.list.count - 1]);
    faults_free(&unheard);
    return done;
}

void work_leave(Work *work)
{
    if (!work->way_out)
        abort();
    longjmp(*work->way_out, 1);
}

void work_refuse(Work *work, Span span, const char *mend, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(work->arena, format, arguments);
    va_end(arguments);
    Fault *fault = fault_add(work->faults, FAULT_INPUT, span.source ? span : work->place, "%s", message);
    if (mend)
        fault_mend(work->faults, fault, "%s", mend);
    work_leave(work);
}

void work_refuse_size(Work *work)
{
    work->spent = WORK_ALLOWANCE + 1;
    work_refuse(work, work->place, "Use smaller powers or numbers, or fewer letters.",
                "this problem is past the limit on work for one problem");
}
