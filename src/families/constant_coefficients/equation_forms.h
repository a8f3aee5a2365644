/* Trees and claims about the equation p(D) y = g itself. */
#ifndef ODESHEET_CONSTANT_EQUATION_FORMS_H
#define ODESHEET_CONSTANT_EQUATION_FORMS_H

#include "families/constant_coefficients/solver.h"

const Expr *polynomial_in_r(Solver *s, Poly p);
/* In cosh and sinh, if the author wrote the equation with those and they make it shorter. Otherwise NULL. */
const Expr *as_hyperbolic(Writer *w, Quasi f);
/* The equation's left side with f for the unknown, in derivatives. */
const Expr *left_side(Solver *s, const Expr *f);
/* The left side with these forms of a function and its derivatives put in, and nothing collected. */
const Expr *written_left_side(Solver *s, const Expr *const *derivatives);
/* The left side for a named function, equal to `put_in`, which may be NULL, and to `result`. */
Claim substitution(Solver *s, const Expr *name, const Expr *put_in, const Expr *result);

#endif
