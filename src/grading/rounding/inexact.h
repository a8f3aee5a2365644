/* A reply with a name in the place of each number that may have been rounded, and the bounds of what each
 * name may stand for. It lives in the grader's arena. */
#ifndef ODESHEET_GRADING_ROUNDING_INEXACT_H
#define ODESHEET_GRADING_ROUNDING_INEXACT_H

#include "grading/grader.h"

enum { MOST_DECIMALS = 200 };

/* Where a decimal stands. All that a rate or an angle may stand for is tried, but not so for a buried one. */
typedef enum { ROLE_LINEAR, ROLE_RATE, ROLE_ANGLE, ROLE_BURIED } Role;

typedef struct {
    const Expr *typed; /* the roughest, if it is worked out from several */
    const char *name;
    Role role;
    Scalar value, least, most; /* none is negative */
    Scalar cofactor;           /* the letters that multiply it in a rate, or 1 */
    int digits;                /* the significant ones of `typed` */
    bool compound;             /* it is worked out from several */
    bool irrational;           /* it stands for no fraction but itself */
    bool perhaps_exact;        /* it is tried as it stands too, though a number of the right answer is near */
} Decimal;

typedef struct {
    const Expr *tree;
    LIST(Decimal) decimals;
} Inexact;

/* Which numbers may have been rounded. All others are taken exactly. */
typedef struct {
    int digits;       /* the fewest significant ones */
    bool wholes;      /* long whole numbers too */
    bool approximate; /* the reply has ≈, so any whole number is, and its closing zeros only hold places */
} Leeway;

/* Gives the decimal its name, and returns that. */
const Expr *inexact_add(Arena *arena, Inexact *inexact, Decimal decimal);

/* Each decimal by itself, however few its digits. */
Inexact inexact_as_typed(const Grader *grader, const Expr *expr);

/* Each coefficient, rate and phase as one number, so that 1.21*10^-4 and 0.693/5730 are decimals like any
 * other. Refuses a formula that is too long for that. */
Inexact inexact_gathered(const Grader *grader, const Expr *expr, Leeway leeway);

/* Whether a formula of numbers alone has one that may have been rounded. */
bool is_loose(const Expr *number, Leeway leeway);

/* The bounds of such a formula, which may be negative. False if they are wider than its digits warrant, as
 * they are for 10.0 - 9.9. `entire` says that it is the whole of the reply. */
bool bound_number(const Grader *grader, const Expr *number, Leeway leeway, bool entire, Decimal *decimal);

#endif
