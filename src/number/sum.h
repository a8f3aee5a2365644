/* How a scalar that is no Gaussian rational is kept. Private to src/number.
 *
 * It is a quotient of two sums. A term is a Gaussian rational times generators with rational exponents, so
 * k^(1/2), 2^(1/3), e^(-2) and e^(3i) are all single terms. The generators are in the field's tower.
 *
 * Canonical form: powers are sorted by generator and no exponent is 0; a prime's exponent is between 0 and
 * 1, a square root's is 1, and that of e^(i pi) is between -1/2 and 1/2 and no multiple of 1/12. Terms are
 * sorted by their exponents, greatest first, and no coefficient is 0. A denominator has two terms or more,
 * leads with the coefficient 1, and shares no factor with its numerator. */
#ifndef ODESHEET_NUMBER_SUM_H
#define ODESHEET_NUMBER_SUM_H

#include "number/gauss.h"

/* The exponent is a rational. Only that of e^a or e^(ia) may be too large for a small scalar. */
typedef struct {
    int generator;
    Scalar exponent;
} Power;

/* These two are for a small exponent. */
static inline int power_top(Power power)
{
    return power.exponent.re;
}

static inline int power_bottom(Power power)
{
    return (int)small_denominator(power.exponent);
}

static inline bool power_is_whole(Power power)
{
    return power.exponent.tag == 0;
}

/* Its items are its powers. */
typedef struct {
    Scalar coefficient;
    const Power *items;
    int count;
} Term;

typedef struct {
    const Term *items;
    int count;
} Sum;

typedef LIST(Term) Terms;
typedef LIST(Sum) Sums;

/* An empty denominator stands for 1. */
typedef struct {
    WideKind kind;
    Sum numerator, denominator;
    unsigned holds; /* what scalar_holds has found, or 0 until it is asked */
} Quotient;

/* Whether they are written alike. Equal scalars need not be. */
bool same_form(Scalar a, Scalar b);

static inline const Quotient *quotient_of(Scalar a)
{
    return wide_of(a);
}

static inline bool has_denominator(Scalar a)
{
    return !is_gaussian(a) && quotient_of(a)->denominator.count > 0;
}

static inline Sum numerator_of(Field *field, Scalar a)
{
    if (!is_gaussian(a))
        return quotient_of(a)->numerator;
    Term *term = arena_take(field->arena, sizeof *term);
    *term = (Term){a};
    return (Sum){term, !gauss_is(a, 0)};
}

/* The generator that a letter, an unknown or any other symbol is. */
static inline int symbol_index(Scalar symbol)
{
    return quotient_of(symbol)->numerator.items[0].items[0].generator;
}

/* A sum of the one term 1 where there is no denominator. */
Sum denominator_of(Scalar a);
Scalar scalar_of_sum(Field *field, Sum sum);

/* Whether it is one term, with no denominator. */
bool is_single_term(Scalar a);

/* Brings any term into canonical form, which can take several terms. */
Sum sum_of_term(Field *field, Term term);

/* Sorts canonical terms in place, and gathers the like ones. */
Sum sum_collect(Field *field, Terms terms);

Sum sum_add(Field *field, Sum a, Sum b);
Sum sum_sub(Field *field, Sum a, Sum b);
Sum sum_mul(Field *field, Sum a, Sum b);
Sum sum_scale(Field *field, Sum a, Scalar gaussian);
Sum sum_conjugate(Field *field, Sum a);
int sum_compare(Sum a, Sum b);
unsigned sum_holds(const Field *field, Sum a);
bool sum_mentions(Sum a, int generator);
/* The first generator after that one which the sum mentions, or -1. */
int sum_next_generator(Sum a, int after);

/* The positive rational that leaves coprime integer coefficients. */
Scalar sum_content(Field *field, Sum a);

/* Each free generator to the least power that it has in any term, with the coefficient 1. */
Term sum_lowest_powers(Field *field, Sum a);

/* For a term with no square root of a sum in it. */
Sum term_inverse(Field *field, Term term);

/* The exponent is 0 where the generator is absent. */
Power term_power(Term term, int generator);
bool term_mentions(Term term, int generator);
Term term_without(Field *field, Term term, int generator);

/* Refuses an exponent that is too large for its generator. */
Power power_of(Field *field, int generator, Scalar exponent);
Scalar scalar_of_power(Field *field, Power power);

typedef struct {
    Sum base;
    int exponent;
} SumPower;

/* The bases have several terms, coprime integer coefficients and a positive leading one. They are sorted. */
typedef struct {
    Scalar unit; /* a single term */
    LIST(SumPower) factors;
} Factored;

/* These two treat every generator, and i, as a free variable. What is too large for them stays as it is. */
Factored sum_factor(Field *field, Sum a);
void sum_cancel(Field *field, Sum *numerator, Sum *denominator);

/* The sign of an irreducible factor, from its coefficients and the assumptions. */
Sign factor_sign(Field *field, Sum factor);

/* Whether it is its first term times 1 - e^(-u), and if so u. */
bool is_exponential_gap(Field *field, Sum sum, Scalar *u);

/* For a sum that is not zero. */
Sign sum_sign(Field *field, Sum sum);

/* e^(i pi twelfths/12), in radicals. */
Scalar root_of_unity(Field *field, int twelfths);

#endif
