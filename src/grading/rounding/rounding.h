/* Whether a reply with decimals is correct to the digits given. */
#ifndef ODESHEET_GRADING_ROUNDING_ROUNDING_H
#define ODESHEET_GRADING_ROUNDING_ROUNDING_H

#include "grading/grader.h"

typedef enum {
    ROUNDING_NONE,    /* no values near its decimals put it into the target */
    ROUNDING_UNSURE,  /* none were found, but the search was not complete */
    ROUNDING_MISSED,  /* some do, but are not what was typed; `culprit` is set if one is near */
    ROUNDING_UNSAID,  /* it is a whole number that would be right after ≈ */
    ROUNDING_ROUGH,   /* some do, but `culprit` has too few digits */
    ROUNDING_MATCHED, /* `range` is that of the answer with the exact values put in */
} RoundingKind;

typedef struct {
    RoundingKind kind;
    Range range;
    const Expr *culprit;
} Rounding;

/* Looks for exact numbers, each within half a unit of the last place of a decimal in the reply, that bring
 * all its values into the target. */
Rounding unround(Grader *grader, const Reply *reply, const Range *target, Quasis slack);

#endif
