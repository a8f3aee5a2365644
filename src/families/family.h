/* A family of problems: all that the rest of the program knows of one. Each has a folder here, and a row in
 * solve/families.c. */
#ifndef ODESHEET_FAMILIES_FAMILY_H
#define ODESHEET_FAMILIES_FAMILY_H

#include "answer/answering.h"
#include "draw/generator.h"

/* What the trees of an equation show at a glance. Each is the first such part, or NULL. */
typedef struct {
    const Expr *nonlinear;
    const Expr *variable_coefficient;
    /* A step, an impulse, pieces, a convolution, a function's name, or the whole of what is no equation. */
    const Expr *needs_transform;
    bool system;
    const Expr *elementary; /* a function of the variable that is no quasi-polynomial */
    bool answered;          /* the author gives a solution to be checked */
    bool only_answered;     /* it is a system or a recurrence that no method reaches, and has an `answer` */
    bool as_system;         /* all that is asked is to write it as one */
    int order;              /* that of the highest derivative */
} Outline;

/* The lists end with NULL, or with a NULL word. */
typedef struct {
    const char *name;
    bool (*accepts)(const Outline *outline);
    /* Evaluates the problem, and answers the asks that are listed in `solved`. The caller verifies the steps.
     */
    void (*solve)(Problem *problem, Writer *w, Solved *solved);
    const AskRow *asks;                /* the first is the usual one */
    const char *(*method)(int index);  /* the word of each, and NULL after the last */
    const char *const *rules;          /* the words for `rule` */
    const char *const *facts;          /* the names of those that it gives */
    const ProblemGenerator *generator; /* both are NULL if an earlier family accepts all its problems */
    const Appraisal *appraisal;
    /* Whether it takes a problem that an earlier family accepts too, because of the methods. May be NULL. */
    bool (*claims)(const Problem *problem, const Request *request);
    bool takes_systems; /* no other is asked whether it accepts one */
    bool spatial;       /* its variable is a length, and so is x where the author does not say */
    bool rangeless;     /* its answers hold everywhere, so a remark such as t > 0 is not printed */
    bool discrete;      /* it takes the recurrences, and nothing else */
} Family;

/* For a family that has no methods, or for a list that it leaves empty. */
const char *no_method(int index);
extern const char *const no_words[];

/* How every `solve` ends, once all its steps are written. It says what is assumed of the letters, and leaves
 * the attempts, the words that may answer an ask, and any figure that is wanted. `figure` is given the
 * attempts' solver, and may be NULL. */
void conclude(Writer *w, Solved *solved, Attempts attempts, const char *const *words,
              Figure (*figure)(const void *solver));

#endif
