/* Polynomials in one indeterminate, which may stand for x, for r or for D. Immutable, like scalars. */
#ifndef ODESHEET_NUMBER_POLY_H
#define ODESHEET_NUMBER_POLY_H

#include "number/scalar.h"

enum { POLY_DEGREE_LIMIT = 300 };

/* Coefficients from the constant term up; the last is not zero. A zeroed Poly is 0. */
typedef struct {
    const Scalar *items;
    int count;
} Poly;

/* Copies the coefficients, and drops the leading zeros. */
Poly poly_of(Field *field, const Scalar *coefficients, int count);
Poly poly_monomial(Field *field, Scalar coefficient, int power);

/* The indeterminate minus a root. */
Poly poly_linear(Field *field, Scalar root);

static inline bool poly_is_zero(Poly p)
{
    return p.count == 0;
}

/* -1 for zero. */
static inline int poly_degree(Poly p)
{
    return p.count - 1;
}

static inline Scalar poly_coefficient(Poly p, int power)
{
    return power >= 0 && power < p.count ? p.items[power] : SCALAR_ZERO;
}

static inline Scalar poly_leading(Poly p)
{
    return poly_coefficient(p, p.count - 1);
}

/* The lowest power that is present. */
int poly_lowest_power(Field *field, Poly p);
int poly_term_count(Field *field, Poly p);
unsigned poly_holds(const Field *field, Poly p);
bool poly_equal(Field *field, Poly a, Poly b);

Poly poly_add(Field *field, Poly a, Poly b);
Poly poly_sub(Field *field, Poly a, Poly b);
Poly poly_mul(Field *field, Poly a, Poly b);
/* a + factor × b */
Poly poly_add_multiple(Field *field, Poly a, Scalar factor, Poly b);
Poly poly_scale(Field *field, Poly p, Scalar factor);
Poly poly_pow(Field *field, Poly p, int exponent);
Poly poly_map(Field *field, Poly p, Scalar (*map)(Field *, Scalar));
Poly poly_monic(Field *field, Poly p);

/* Raises every power by `places`. Terms that a negative shift takes below zero are dropped. */
Poly poly_raise(Field *field, Poly p, int places);

/* The quotient. `remainder` may be NULL. */
Poly poly_divide(Field *field, Poly dividend, Poly divisor, Poly *remainder);

/* Monic. */
Poly poly_gcd(Field *field, Poly a, Poly b);

Poly poly_derivative(Field *field, Poly p);
/* p' + multiple p */
Poly poly_derivative_plus(Field *field, Poly p, Scalar multiple);

/* With a constant of zero. */
Poly poly_integral(Field *field, Poly p);

Scalar poly_at(Field *field, Poly p, Scalar point);
Poly poly_compose(Field *field, Poly outer, Poly inner);

/* For a r^n + b: the value -b/a that r^n has at its roots. */
Scalar binomial_power(Field *field, Poly binomial);

/* How many of p, p', p'', ... vanish at the point. */
int poly_multiplicity(Field *field, Poly p, Scalar point);

/* Reads a scalar as a polynomial in one of its letters or unknowns. */
Poly poly_in(Field *field, Scalar a, Scalar symbol);

#endif
