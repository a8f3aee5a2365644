/* Quotients of real polynomials, with their denominators in factors. */
#ifndef ODESHEET_TECHNIQUE_FRACTION_H
#define ODESHEET_TECHNIQUE_FRACTION_H

#include "derivation/forms.h"
#include "number/roots.h"

/* Each factor is monic, and is linear, quadratic, or has roots that are only named. */
typedef struct {
    Poly above;
    Factors below;
} Fraction;

/* The fractions of one derivation. It remembers their factors, so that no root is found or named twice. */
typedef struct {
    Writer *writer;
    const Expr *x; /* their variable */
    Factors known;
    RootNames names;
} Fractions;

/* The product of the factors is the polynomial made monic. */
Factors real_factors(Fractions *fractions, Poly p);
Factor factor_of_root(Field *field, Root root, int multiplicity);
Poly factors_product(Field *field, Factors factors);

Fraction fraction_add(Field *field, Fraction a, Fraction b);
Fraction fraction_mul(Field *field, Fraction a, Fraction b);
/* The numerator is not zero. */
Fraction fraction_reciprocal(Fractions *fractions, Fraction a);
Fraction fraction_cancelled(Field *field, Fraction a);
/* Whether it is a partial fraction as it stands. */
static inline bool fraction_is_simple(Fraction a)
{
    return a.below.count == 1 && a.above.count < a.below.items[0].poly.count;
}
/* Whether a is a constant multiple of b, and if so which. */
bool fraction_is_multiple(Field *field, Fraction a, Fraction b, Scalar *multiple);

const Expr *factors_form(const Fractions *fractions, Factors factors);
const Expr *fraction_form(const Fractions *fractions, Fraction a);
/* above(x)/below, with the sign in front, and with no fraction inside the numerator. `x` may be a sum. */
const Expr *quotient_form(Writer *w, Poly above, const Expr *x, const Expr *below);

#endif
