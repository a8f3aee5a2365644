/* Writes how the problem's conditions fix the constants of a general solution: all of them, some, or
 * impossibly. */
#ifndef ODESHEET_TECHNIQUE_CONSTANTS_H
#define ODESHEET_TECHNIQUE_CONSTANTS_H

#include "answer/goal.h"
#include "derivation/forms.h"
#include "number/linear.h"

typedef enum { OUTCOME_GENERAL, OUTCOME_UNIQUE, OUTCOME_FAMILY, OUTCOME_NONE } Outcome;

/* As JSON has them. */
extern const char *const outcome_words[];

/* How the constants were found. Exact ones in terms of roots that have only names would tell a reader
 * nothing. */
typedef enum { FITTED_EXACTLY, FITTED_NUMERICALLY, FITTED_AS_ZEROS } FittedHow;

typedef struct {
    /* The caller fills in these. */
    Writer *writer;
    Strings constants;
    Quasis basis;
    Quasi particular;
    const Expr *(*form)(void *data, Quasi derived, int order); /* of a derivative of the general solution */
    void *data;
    Quasi solution; /* the general one; fit_constants leaves what the conditions make of it */
    /* fit_constants fills in these. */
    Outcome outcome;
    FittedHow how;   /* numerical constants are good to 60 digits, and are the last of the named numbers */
    Relations lines; /* for a marker */
    /* The caller sets this if it has met other conditions already, so that these may fail even at one point.
     */
    bool partial;
    /* A caller whose functions are no quasi-polynomials gives the rows itself, and its Quasis only hold
     * places. */
    LinearSystem (*rows)(void *data, bool tracked);
} Fitting;

/* The unknown must be bound to the general solution. The steps end with the constants defined, and it is for
 * the caller to state the solution. */
void fit_constants(Fitting *f);

/* Lets the words "no solution" answer the goal, which are right only for OUTCOME_NONE. */
void allow_no_solution(Arena *arena, Goal *goal, Outcome outcome);

/* The whole solution, as the conditions have left it. Where none meets them, `form` is the general one. */
Goal fitted_goal(const Problem *problem, const Fitting *fitting, const Expr *form);

#endif
