/* The verifier: evaluates every claim of every step again, from the trees that get printed.
 *
 * It shares the arithmetic with the methods, and none of their algorithms. A claim that fails is a fault of
 * the kind FAULT_SELF_CHECK that names the step, and ends the work. */
#ifndef ODESHEET_DERIVATION_VERIFY_H
#define ODESHEET_DERIVATION_VERIFY_H

#include "derivation/derivation.h"
#include "problem/problem.h"

/* The scope holds the variable and the letters. The steps define every other name before they use it.
 * Returns the values that it remembers, or NULL if the problem is too large for that. */
Memo *verify_steps(const Problem *problem, Scope scope, Steps steps);

/* Runs a check that evaluates trees in the scope, whose `checking` names it. */
void verify_by(Scope *scope, void (*task)(void *data), void *data);

/* The parts of verify_steps for what a step holds as a whole. */
void verify_atoms(const Scope *scope, const Step *step);
void verify_tableau(const Scope *scope, const Step *step);
void verify_matrix(const Scope *scope, const Step *step);

/* Fails the self-check, quoting `shown`, unless the two are equal. */
void verify_equal(const Scope *scope, const Expr *shown, Denotation a, Denotation b);

#endif
