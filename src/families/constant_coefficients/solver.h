/* One problem while it is being solved: its exact values, and what has been written of them.
 *
 * An ask calls the `need_` functions for what it builds on. Each writes its steps once, onto the page of
 * the ask that needs them first, so a later part of a question never repeats an earlier one. */
#ifndef ODESHEET_CONSTANT_SOLVER_H
#define ODESHEET_CONSTANT_SOLVER_H

#include "answer/answering.h"
#include "problem/linear_ode.h"
#include "technique/characteristic.h"
#include "technique/constants.h"
#include "technique/particular/forced.h"

typedef enum {
    STAGE_EQUATION,
    STAGE_ROOTS,
    STAGE_HOMOGENEOUS,
    STAGE_TRIAL,
    STAGE_REDUCED,
    STAGE_PARTICULAR,
    STAGE_CONSTANTS,
    STAGE_RECURRENCE,
    STAGE_COEFFICIENTS,
    STAGE_SERIES,
    STAGE_COUNT
} StageKind;

/* The values as they are printed. Each is NULL or empty until it has been found. */
typedef struct {
    Exprs coefficients; /* a_0 first */
    const Expr *forcing;
    Exprs basis;
    const Expr *combination; /* of the basis: y_h, whether or not it has been stated */
    Known homogeneous, particular, general;
    Known solution; /* zeroed for OUTCOME_NONE */
} Forms;

typedef struct Findings Findings;

typedef struct {
    Writer *writer;
    Arena *arena;
    Field *field;
    const Request *request;
    const Problem *problem;
    const LinearOde *ode;
    Solved *solved;
    MethodNames names;
    Forms forms;
    Relations stages[STAGE_COUNT]; /* a marker's lines */

    bool modelled;
    bool rootless; /* the kind of root depends on the letters, and no ask needs it: there is only y_p */
    Groups forcing;
    bool rewritten; /* the forcing was not typed as groups */
    Characteristic roots;
    Quasis basis;
    Strings constants;
    Quasi homogeneous; /* with its constants */
    Quasi particular;
    Quasi solution; /* the general one, or what the conditions leave of it */
    Outcome outcome;
    bool rounded;   /* the constants in `solution` are good to 60 digits, not exact */
    Forced *forced; /* what the methods have found */
    Trial *trial;
    Method trial_method;
    bool trial_alone;   /* the trial is being found for its own sake, and no substitution will follow */
    Findings *findings; /* what the asks have found beyond the solution */

    bool opened, polynomial_named, general_done, solution_done;
    bool method_done[METHOD_COUNT];
} Solver;

/* Binds p and g for the verifier, and holds them to the printed statement. */
void start_solving(Solver *s);
/* The equation in standard form, and the forcing as groups, where it was not typed so. */
void need_opening(Solver *s);
/* Names the roots again, if they have been found. */
void need_roots(Solver *s);
/* Shows the roots, and finds the basis without writing y_h down. */
void need_basis(Solver *s);
void need_homogeneous(Solver *s);
/* By each of the methods that has not been shown. Those that find no particular solution are passed over. */
void need_particular(Solver *s, Methods asked);
/* The same, but y_h is written down only if a method will point to it. */
void need_particular_alone(Solver *s, Methods asked);
/* What a method that finds a trial solution builds on. */
void prepare_trial(Solver *s, Method method);
void need_general(Solver *s, Methods methods);
/* The general solution, or the one that the conditions pick. */
void need_solution(Solver *s, Methods methods);
/* Adds a method's steps to the open page, and the method to the result. */
void publish_derivation(Solver *s, Derivation derivation);
/* Finds the trial solution by that method, or states it again if the method has found it. */
Trial *need_trial(Solver *s, Method method);
/* Finds y_p from a trial solution, unseen, unless that has been done. */
void confirm_by_trial(Solver *s);
/* For methods that use no trial solution: fills in the stage that stands in its place. False for any others.
 */
bool find_reduced_stage(Solver *s, Methods asked);
/* Adds the claim that was written last to a marker's lines. */
void mark_line(Solver *s, StageKind stage);
/* Lists the stages in the result, and gives each answer those of the methods that it shows. */
void settle_stages(Solver *s);
/* The check by substitution, for the reader. */
void show_check(Solver *s, Known known, Quasi value, bool with_conditions);

/* Notes what the methods will divide by, which is then assumed not to be zero. */
void note_divisors(Solver *s);
/* A trial solution and an annihilator assume that the terms of the forcing have different roots. */
void note_distinct_forcing(Solver *s);
/* Warns where an assumption such as sin(kL) ≠ 0 rules out just the values that the author may be after. */
void point_to_eigenvalues(const Solver *s);

/* The first half of the annihilator method: defines q, and returns its factored form. */
const Expr *find_annihilator(Solver *s);

#endif
