/* What a set or a command line asks of the solver. A zeroed Request with an equation is a valid one.
 * It only points at its texts, which must outlive the result. */
#ifndef ODESHEET_ANSWER_REQUEST_H
#define ODESHEET_ANSWER_REQUEST_H

#include "derivation/derivation.h"
#include "problem/problem.h"

/* The words that users type, in the order of the enumeration, and then NULL. */
extern const char *const detail_words[];

enum { MOST_METHODS = 24, MOST_SERIES_TERMS = 12 };

/* Methods by their words, in the order asked for. None means the family's own choice. */
typedef struct {
    const char *items[MOST_METHODS];
    int count;
    Span span;
    bool shared; /* chosen for many problems at once, so one that does not apply is no fault */
} MethodWords;

typedef struct AskRow AskRow;

typedef struct {
    const AskRow *row;
    Text text;           /* as typed: a value is read from it, and faults point at it */
    MethodWords methods; /* none: the request's */
    bool chosen;         /* the student chooses among answers */
} Ask;
typedef LIST(Ask) Asks;

/* The course's own symbols; a text with no `chars` keeps the usual one. */
typedef struct {
    Text homogeneous, particular;
    Text steady, transient;
    Texts constants; /* one letter to be numbered, or a name for each */
    Texts unknowns;  /* likewise, for the trial solution */
} Names;

typedef struct {
    Posed posed; /* the equation, its conditions, and what is known of its letters */
    Asks asks;   /* one for each part that has an `ask`; none means the family's first */
    MethodWords methods;
    const char *rule; /* one of the family's, or NULL */
    Detail detail;
    bool verify; /* show the check by substitution */
    Names names;
    bool signed_phase; /* a phase lies between -π and π, and not between 0 and 2π */
    Texts model;       /* the author's lines on how the data become the equation, such as k = mg/0.2 */
    bool concealed;    /* the student is not shown the equation, and must set it up */
    bool answers_only; /* no working will be printed, so one method is enough */
    bool plotted;      /* the result needs its figure */
    Text step, until;  /* for a numerical method */
    int terms;         /* how many nonzero ones a power series is to show; 0 for the usual */
} Request;

#endif
