/* Faults are collected, so that one run reports them all, and are printed with their line and a caret.
 *
 * A zeroed Faults is empty. It owns its messages; the sources that they point into must outlive it. */
#ifndef ODESHEET_BASE_FAULT_H
#define ODESHEET_BASE_FAULT_H

#include "base/buffer.h"
#include "base/source.h"

#include <stdio.h>

/* Each value is the exit status that such a fault gives. */
typedef enum { FAULT_WARNING, FAULT_INPUT, FAULT_CALL, FAULT_SYSTEM, FAULT_SELF_CHECK } FaultKind;

#define SELF_CHECK_MEND "This is a fault in odesheet, not in your problem. Please report it."

typedef struct {
    FaultKind kind;
    Span span;
    const char *message;
    const char *mend; /* how to put it right; may be NULL, and may have several lines */
} Fault;

typedef struct {
    Arena arena;
    LIST(Fault) list;
    FaultKind status; /* the gravest so far; FAULT_WARNING, which is 0, while all is well */
} Faults;

/* Adds a fault, unless the same one is there already. Returns it for fault_mend, until the next is added. */
Fault *fault_add(Faults *faults, FaultKind kind, Span span, const char *format, ...) PRINTF_LIKE(4, 5);
void fault_mend(Faults *faults, Fault *fault, const char *format, ...) PRINTF_LIKE(3, 4);

/* Both at once, for a mend that needs no formatting. It may be NULL. */
void fault_report(Faults *faults, FaultKind kind, Span span, const char *mend, const char *format, ...)
    PRINTF_LIKE(5, 6);

/* Copies the faults of `from` to the end of `faults`. */
void faults_append(Faults *faults, const Faults *from);

/* `file:line:column: error: message`, the line, a caret, and the mend. In a workbook the place is
 * `file:Sheet!B7`. */
void fault_describe(Buffer *out, const Fault *fault);

void faults_print(const Faults *faults, FILE *stream);
void faults_free(Faults *faults);

/* A copy that lasts as long as the arena. */
Fault fault_kept(Arena *arena, const Fault *fault);

#endif
