/* What a typed answer says. The files of reading/ refuse what they cannot read. */
#ifndef ODESHEET_GRADING_READING_H
#define ODESHEET_GRADING_READING_H

#include "grading/grader.h"

typedef struct {
    Span span;
    unsigned measures; /* bit n stands for the Measure n */
    bool scaled;       /* as cm is, so that the number before it may be another than ours, and right */
    bool doubtful;     /* it may as well be an arbitrary constant */
} TypedUnit;

typedef LIST(TypedUnit) TypedUnits;

/* The text with spaces in the place of each unit that closes a formula. */
Text without_units(const Grader *grader, const Text *typed, TypedUnits *units);

/* The x or t that may stand for the problem's variable, or NULL. */
const char *other_variable(const Grader *grader);
/* The text with the problem's variable in the place of that. NULL unless it has only the other. */
const Text *in_own_variable(const Grader *grader, const Text *typed, const char *other);

typedef struct {
    LIST(Reply) replies;   /* one for each value that can be checked; the first is the answer proper */
    Exprs constants;       /* or else the values of the goal's constants, in the order of their names */
    const Expr *misnamed;  /* the name of another quantity, if the answer proper is given under it */
    const Expr *unchecked; /* the name of something else that is given, and whose value is not known */
    bool mismeasured;      /* a unit is that of another kind of quantity */
    bool restated;         /* the answer proper is not as it was typed */
    Fault doubt;           /* the reader's first warning; it has no message if there was none */
} AnswerReading;

AnswerReading read_answer(const Grader *grader, const Text *typed, TypedUnits units);

/* The step is 0 if no range is given. */
typedef struct {
    int first, step;
} IndexRange;

typedef struct {
    Eigenspace space;
    const char *index; /* NULL for a single eigenvalue */
    const char *subscript;
} GivenEigenspace;

typedef struct {
    LIST(GivenEigenspace) spaces;
    IndexRange range;
} GivenEigenvalues;

GivenEigenvalues read_eigenvalues(const Grader *grader, const Text *typed);

/* Other readings of its letters. Each of the next two returns the very tree if it has nothing to change. */

/* The e of ax^4 + ... + dx + e is a constant, and the I of D - I is the identity. */
const Expr *with_plain_letters(const Grader *grader, const Expr *expr);
/* ln C reaches all numbers, as C does, and |C| or sin C only some, as C^2 does. */
const Expr *with_like_reach(const Grader *grader, const Expr *expr);

/* For an answer that seems wrong. Refuses letters that were taken for constants, and may be something else.
 */
void check_constants(const Grader *grader, const Expr *expr);

#endif
