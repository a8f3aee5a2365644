/* Scalars that hold a variable: elementary functions as exact values.
 *
 * Such a scalar is a germ: an analytic function near the variable's sample point. Signs are those at that
 * point, so an identity that is proved holds on every interval about it on which nothing under a root or bars
 * changes its sign. It is for the caller to know such an interval. The arithmetic of scalar.h takes these
 * scalars like any others, but they have no form: see calculus/elementary/formula.h for that. */
#ifndef ODESHEET_NUMBER_FUNCTION_H
#define ODESHEET_NUMBER_FUNCTION_H

#include "number/poly.h"

/* A field has one variable. Its sample should meet no equation, and must not move once a sign has been taken.
 */
Scalar function_variable(Field *field, double sample);

/* A derivative of an unknown function. Each is a generator of its own, whose derivative is the next. */
Scalar function_unknown(Field *field, const char *name, int order);

/* The highest order that has been asked for; -1 if none has. */
int function_order(const Field *field, const char *name);

/* Gives such a generator the value at which signs are taken. Call it before any root or quotient holds it. */
void function_place_unknown(Field *field, Scalar unknown, double sample);

static inline bool scalar_is_function(const Field *field, Scalar a)
{
    return scalar_holds(field, a) & HOLDS_FUNCTION;
}

/* ln|a| */
Scalar function_log(Field *field, Scalar a);

/* From a point to the variable. With NULL it is some antiderivative, of which only the derivative is known.
 */
Scalar function_integral(Field *field, Scalar integrand, const Scalar *from);

/* The same value with no whole power of a sum left unmultiplied, so that equal arguments look alike. */
Scalar function_expanded(Field *field, Scalar a);

/* By the variable, on which the unknown functions depend. */
Scalar function_derivative(Field *field, Scalar a);

/* By the variable, a derivative of an unknown function, or an unknown constant, with all the others held. */
Scalar function_partial(Field *field, Scalar a, Scalar symbol);

/* Unknown functions leave unknown constants there. Refuses where it has no value. */
Scalar function_at_point(Field *field, Scalar a, Scalar point);

/* Puts a value in for a derivative of an unknown function, or for an unknown constant. */
Scalar function_with(Field *field, Scalar a, Scalar symbol, Scalar value);

/* The real part at the sample, for letters too. It may choose a form, but proves nothing. */
double scalar_at_sample(Field *field, Scalar a);

/* The real part at another point, the same on every machine; not a number if no ball is tight enough. */
double function_estimate(Field *field, Scalar a, double point);

/* The factors of a polynomial over the rationals and its letters. Their product is `p` up to a constant. */
typedef struct {
    Poly poly;
    int multiplicity;
} Irreducible;

typedef LIST(Irreducible) Irreducibles;

Irreducibles poly_irreducibles(Field *field, Poly p);

/* For a function whose sign is needed, and is unknown. */
_Noreturn void function_refuse_sign(Field *field);

#endif
