/* What counts as a right answer to one ask, in terms that hold for every family. Grading reads only this. */
#ifndef ODESHEET_ANSWER_GOAL_H
#define ODESHEET_ANSWER_GOAL_H

#include "derivation/derivation.h"
#include "problem/problem.h"

typedef enum {
    GOAL_WORDS,
    GOAL_NUMBER,
    GOAL_FUNCTION,  /* one, or all that its constants give */
    GOAL_SPAN,      /* the fewest terms among whose combinations the equation has a solution */
    GOAL_OPERATOR,  /* the least that sends `operand` to zero, up to a factor */
    GOAL_EQUATION,  /* the problem's own, with its conditions */
    GOAL_TRANSFORM, /* that of `original` */
    GOAL_MATRIX,    /* of functions */
    GOAL_SPECTRUM,  /* eigenvalues, each with a basis of its eigenvectors */
    GOAL_SYSTEM,    /* the `statement`, whatever its unknowns are called */
    GOAL_CURVES,    /* the solutions of a first-order equation, in any form, or its equilibria or its field */
} GoalKind;

/* The last is a unit impulse at 0 in its place, which acts on a system at rest. */
typedef enum {
    FORCING_WHOLE,
    FORCING_LEFT_OUT,
    FORCING_LASTING,
    FORCING_FADING,
    FORCING_STRUCK
} ForcingShare;

/* Every right function solves the equation as it was typed, with some share of its forcing. Where the
 * statement is a function or a transform, it is that function or has that transform. */
typedef struct {
    ForcingShare share;
    const char *reason; /* the phrase for a function that leaves {rest}; NULL if that would explain nothing */
} Residual;

/* The kinds of quantity that a unit tells apart. */
typedef enum { MEASURE_ANY, MEASURE_TIME, MEASURE_ANGULAR, MEASURE_CYCLES } Measure;

/* A quantity that may be given beside the answer, such as an amplitude. */
typedef struct {
    const Expr *name, *value;
    const char *aliases; /* other names that it may be given under, such as "f nu"; may be NULL */
    bool suffices;       /* it answers the question by itself */
    Measure measure;
    bool varies; /* it is a function that has other right forms, so that a reply which differs may be right */
    Quasis slack; /* as for a goal */
} Further;

/* One eigenvalue of a boundary problem, or a formula for a sequence of them, with a basis of eigenfunctions.
 */
typedef struct {
    const Expr *value;
    Exprs functions;
} Eigenspace;

typedef struct {
    const Expr *letter, *index; /* the index runs from 1 */
    LIST(Eigenspace) spaces;
} Eigenvalues;

/* Wrong words of which there is more to say than of others. */
typedef struct {
    const char *words, *reason; /* the latter is a phrase */
    bool incomplete;            /* they are true, but are only a part of the answer */
} NearMiss;

typedef struct {
    GoalKind kind;
    const Expr *label; /* what the answer is called: y, y_p, T or x'(1). May be NULL */

    /* The right answers. */
    const Expr *value;           /* as printed; NULL for words or an equation */
    const char *words;           /* the NAME of the phrases "result.NAME" and "synonyms.NAME", or NULL */
    Relations lines;             /* of a spectrum: each eigenvalue, and then its vectors */
    const Statement *statement;  /* the system that replies are about, unless they are its solutions */
    Strings other_words;         /* that are right too */
    const struct Curves *curves; /* of a GOAL_CURVES, whose `value` is set only if one function says it all */
    Quasis slack;  /* what may be added to `value`: the solutions of the homogeneous equation, for a y_p */
    bool rounded;  /* the constants in `value` are named numbers, found numerically */
    bool single;   /* it is one function, so its value at a point can stand for it */
    bool phased;   /* it must have no more sines and cosines than `value` has */
    bool stepped;  /* it must be written in steps, and not in pieces */
    bool any_one;  /* of the solutions will do, where there is no `slack` to say so */
    bool scalable; /* any multiple but 0 will do */
    int terms;     /* of a power series that is cut short; else 0 */
    const Eigenvalues *eigenvalues;  /* if those are asked, and all have formulas */
    const struct Interval *interval; /* if that is what is asked */
    LIST(Further) further;
    Measure measure;
    const char *aliases; /* as for a further one */

    /* What was not asked for, so that an answer under its name is wrong. A `value` may be NULL. */
    LIST(Further) asides;

    /* The values of these constants of the general solution may be given in the place of `value`. */
    Strings constants;
    const Expr *general;

    /* What a right one satisfies, and what explains a wrong one. */
    Residual residual;
    Conditions conditions;
    const Expr *original; /* the function whose transform is wanted; one period of it, if it has any */
    Quasi operand;
    const Expr *operator_symbol;
    const char *const *suited_words; /* those that make sense of this question, and then NULL; may be NULL */
    Step *wrong_words;               /* why any other of them is wrong */
    LIST(NearMiss) near_misses;
    /* The fault for a reply that is not words where those are wanted, or is only further numbers. */
    const char *misfit, *misfit_mend;
    const char *unjudged; /* why no reply can be graded, or NULL */
} Goal;

/* The phase portrait of z' = A(z - centre) in the plane. */
typedef struct {
    const Scalar *matrix, *centre;
    const Scalar *start; /* a point of the orbit that the conditions pick, or NULL */
    const Expr *names[2];
    const Step *description; /* of a choice, for where no picture can be shown */
} Portrait;

/* An answer as trees: words, or one expression, or an equation and then its conditions. */
typedef struct {
    const char *words;
    const Expr *value;
    const Further *further; /* if `value` is meant for one of these */
    Relations equations;
    const char *unknown;          /* of the equations */
    bool rounded;                 /* it has decimals in place of exact numbers, and is printed with ≈ */
    const Vocabulary *vocabulary; /* of a system that was typed; NULL for that of the goal */
    const Portrait *portrait;     /* that the words describe, where the ask is pictured */
} Reply;

/* The scope, with each name in the tree that it lacks as an arbitrary constant. */
Scope with_free_constants(Scope scope, const Expr *value);

/* Whether the words make sense of the question. */
bool goal_suits(const Goal *goal, const char *words);

/* The residual's equation as a function of the unknown: `op` applied to it, plus `function`. Not for a
 * system. */
Denotation residual_of(const Problem *problem, const Residual *residual);
/* What is left of it for y = f, from just after 0 on. */
Quasi residual_at(const Problem *problem, const Residual *residual, Quasi f);
/* Conditions at 0 hold just before any impulse there. This is f with the jump at 0 that the impulse causes.
 */
Quasi with_start(const Problem *problem, const Residual *residual, Quasi f);

#endif
