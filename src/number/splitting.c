/* Splits a real polynomial into the factors that a reader is shown, and puts them in order. */
#include "number/approximate.h"
#include "number/form.h"
#include "number/roots.h"
#include "number/tower.h"

static FactorKind kind_of(Field *field, Poly p)
{
    if (poly_degree(p) <= 2)
        return poly_degree(p) == 1 ? FACTOR_LINEAR : FACTOR_QUADRATIC;
    bool even = poly_degree(p) == 4 && scalar_is_zero(field, p.items[1]) && scalar_is_zero(field, p.items[3]);
    if (poly_term_count(field, p) == 2 && (even || is_single_term(binomial_power(field, p))))
        return FACTOR_BINOMIAL;
    return even ? FACTOR_BIQUADRATIC : FACTOR_NAMED;
}

static void add_factor(Field *field, Factors *factors, Poly poly, int multiplicity)
{
    if (poly_degree(poly) < 1)
        return;
    if (scalar_looks_negative(field, poly_leading(poly)))
        poly = poly_scale(field, poly, scalar_integer(-1));
    PUSH(field->arena, *factors, (Factor){poly, multiplicity, kind_of(field, poly)});
}

/* A rational quadratic, the commonest case by far, is split without FLINT. */
static void split_quadratic(Field *field, Factors *factors, Poly p, int multiplicity)
{
    Roots roots = quadratic_roots(field, p);
    if (roots.count == 1 || !scalar_is_rational(roots.items[0].re)) {
        add_factor(field, factors, p, multiplicity);
        factors->items[factors->count - 1].roots = roots;
        return;
    }
    bool repeated = scalar_equal(field, roots.items[0].re, roots.items[1].re);
    for (int i = 0; i < 2 - repeated; i++) {
        Scalar root = roots.items[i].re;
        add_factor(field, factors,
                   poly_scale(field, poly_linear(field, root), gauss_denominator(field, root)),
                   multiplicity * (1 + repeated));
    }
}

static void split(Field *field, Factors *factors, Poly p, int multiplicity)
{
    if (poly_degree(p) < 2) {
        add_factor(field, factors, p, multiplicity);
        return;
    }
    if (poly_degree(p) == 2 && !poly_holds(field, p)) {
        split_quadratic(field, factors, p, multiplicity);
        return;
    }
    Scalar r = scalar_unknown(field, "(root)");
    Factored factored = sum_factor(field, numerator_of(field, poly_at(field, p, r)));
    int before = factors->count;
    bool better_whole = false;
    EACH (factor, factored.factors) {
        Poly poly = poly_in(field, scalar_of_sum(field, factor->base), r);
        /* Sines and cosines can give a real polynomial complex factors, or a complex scale. */
        if (poly_degree(poly) > 0 && poly_holds(field, poly) & HOLDS_EXPONENTIAL)
            poly = poly_monic(field, poly);
        if (poly_degree(poly) > 0 && !poly_equal(field, poly, poly_map(field, poly, scalar_conjugate)))
            better_whole = true;
        add_factor(field, factors, poly, multiplicity * factor->exponent);
    }
    /* A binomial has roots in radicals even where one of its factors has none. */
    for (int i = before; i < factors->count; i++)
        better_whole =
            better_whole || (factors->items[i].kind == FACTOR_NAMED && kind_of(field, p) == FACTOR_BINOMIAL);
    if (better_whole) {
        factors->count = before;
        add_factor(field, factors, p, multiplicity);
    }
}

/* FLINT does not split (r - √2)(r^2 + √2) once that is multiplied out. But clearing the surds from 1/p leaves
 * a denominator that it can factor, and each of those factors may share one with p. */
static void split_by_norm(Field *field, Factors *factors, Poly p, int multiplicity)
{
    enum { HIGHEST_DEGREE = 12 };
    if (poly_degree(p) > 2 && poly_degree(p) <= HIGHEST_DEGREE && poly_holds(field, p) == HOLDS_SURD &&
        kind_of(field, p) == FACTOR_NAMED) {
        Scalar r = scalar_unknown(field, "(root)");
        Factored norm =
            sum_factor(field, denominator_of(scalar_div(field, SCALAR_ONE, poly_at(field, p, r))));
        EACH (factor, norm.factors) {
            Poly shared = poly_gcd(field, p, poly_in(field, scalar_of_sum(field, factor->base), r));
            split(field, factors, shared, multiplicity);
            p = poly_divide(field, p, shared, NULL);
        }
    }
    split(field, factors, p, multiplicity);
}

/* FLINT does not know that √2 √2 is 2, so with surds the repeated factors are found first. */
static void split_by_multiplicity(Field *field, Factors *factors, Poly p)
{
    Poly repeated = poly_gcd(field, p, poly_derivative(field, p));
    Poly distinct = poly_divide(field, p, repeated, NULL);
    for (int multiplicity = 1; poly_degree(distinct) > 0; multiplicity++) {
        Poly more_often = poly_gcd(field, distinct, repeated);
        split_by_norm(field, factors, poly_divide(field, distinct, more_often, NULL), multiplicity);
        repeated = poly_divide(field, repeated, more_often, NULL);
        distinct = more_often;
    }
}

/* r first, then by degree, then by the monic coefficients: so real roots fall and frequencies rise. */
static bool comes_before(Field *field, Poly a, Poly b)
{
    if (scalar_is_zero(field, a.items[0]) || scalar_is_zero(field, b.items[0]))
        return scalar_is_zero(field, a.items[0]);
    if (a.count != b.count)
        return a.count < b.count;
    for (int i = a.count - 2; i >= 0; i--) {
        double x = scalar_to_double(field, scalar_div(field, a.items[i], poly_leading(a)));
        double y = scalar_to_double(field, scalar_div(field, b.items[i], poly_leading(b)));
        if (x != y)
            return x < y;
    }
    return false;
}

static void sort_factors(Field *field, Factors factors)
{
    for (int i = 1; i < factors.count; i++) {
        Factor factor = factors.items[i];
        int j = i;
        for (; j > 0 && comes_before(field, factor.poly, factors.items[j - 1].poly); j--)
            factors.items[j] = factors.items[j - 1];
        factors.items[j] = factor;
    }
}

Factors poly_factors(Field *field, Poly p, RootNames *names)
{
    Factors factors = {0};
    int zeros = poly_lowest_power(field, p);
    if (zeros > 0)
        add_factor(field, &factors, poly_linear(field, SCALAR_ZERO), zeros);
    p = poly_raise(field, p, -zeros);
    if (poly_holds(field, p) & (HOLDS_SURD | HOLDS_EXPONENTIAL))
        split_by_multiplicity(field, &factors, p);
    else
        split(field, &factors, p, 1);
    sort_factors(field, factors);
    EACH (factor, factors)
        if (factor->roots.count == 0)
            factor->roots = factor_roots(field, factor, names);
    return factors;
}
