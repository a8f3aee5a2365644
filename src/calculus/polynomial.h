/* A short way through the trees that derivations write most: polynomials in the variable or in the operator,
 * term by term. */
#ifndef ODESHEET_CALCULUS_POLYNOMIAL_H
#define ODESHEET_CALCULUS_POLYNOMIAL_H

#include "calculus/denotation.h"

/* What `evaluate` would give for a sum of constants times powers. False for any other tree, and for any that
 * `evaluate` would refuse. */
bool polynomial_value(const Scope *scope, const Expr *expr, Denotation *value);

#endif
