/* The kind of an equilibrium, and its phase portrait in words. */
#ifndef ODESHEET_FAMILIES_SYSTEMS_EQUILIBRIUM_H
#define ODESHEET_FAMILIES_SYSTEMS_EQUILIBRIUM_H

#include "families/systems/solver.h"

/* Those of the plane, each stable one before its unstable twin; and then those of any size. */
typedef enum {
    STABLE_NODE,
    UNSTABLE_NODE,
    STABLE_SPIRAL,
    UNSTABLE_SPIRAL,
    STABLE_IMPROPER,
    UNSTABLE_IMPROPER,
    STABLE_STAR,
    UNSTABLE_STAR,
    STABLE_LINE,
    UNSTABLE_LINE,
    SADDLE,
    CENTRE,
    SHEAR,
    ATTRACTING,
    NEUTRAL,
    UNSTABLE,
    EQUILIBRIUM_COUNT
} Equilibrium;

/* In that order, then others that students give, "none" for a problem with no solution, and NULL. */
extern const char *const equilibrium_words[];
/* Makes the kind the right answer. */
void expect_kind(SystemSolver *s, Goal *goal, Equilibrium kind);

/* Of a 2 by 2 matrix. Refuses where that depends on the letters. */
Equilibrium planar_kind(Field *field, Numbers a);

/* Says where the equilibrium is, and why it is of its kind. Refuses the ask unless there is one. */
Equilibrium need_equilibrium(SystemSolver *s, const Ask *ask);

/* Says how the eigenvalues and the matrix give the portrait. */
void explain_portrait(SystemSolver *s, Equilibrium kind);
/* Opens a step that tells the portrait of a matrix from all others. `key` stands for the matrix. */
void describe_portrait(Writer *w, Numbers a, const Expr *key);
/* NULL unless the system is one in the plane, with no forcing or with a constant one and one equilibrium. */
Portrait *portrait_of(const SystemSolver *s);

#endif
