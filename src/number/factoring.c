/* Greatest common divisors and factors of sums, by FLINT. Each generator becomes a variable, scaled and
 * shifted so that its exponents are natural numbers, and i becomes one more. */
#include "number/tower.h"

#include <stdio.h>
#include <stdlib.h>

#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpz_poly.h>

enum { DEGREE_LIMIT = 1000, VARIABLE_LIMIT = 40, TERM_LIMIT = 2000 };

/* The generator's exponent is lowest + step × the variable's. */
typedef struct {
    int generator;
    Scalar lowest, step;
    int degree;
    int *exponents; /* in each term that the ring was opened for */
} Variable;

typedef LIST(Variable) Variables;

typedef struct {
    Field *field;
    Variables variables;
    fmpq_mpoly_ctx_t context;
} Ring;

/* False if the number of steps from the lowest exponent is past the limit. */
static bool count_steps(Field *field, const Variable *variable, Scalar exponent, int *steps)
{
    Scalar rise = scalar_sub(field, exponent, variable->lowest);
    return scalar_to_integer(scalar_div(field, rise, variable->step), steps) && *steps <= DEGREE_LIMIT;
}

/* A step goes into 1, so that a^2 - 1 splits; or, for exponents such as 1.571 and 3.142, only into them. */
static bool measure(Field *field, Variable *variable, Sum terms)
{
    Scalar highest = SCALAR_ZERO, common = SCALAR_ZERO;
    EACH (term, terms) {
        Scalar exponent = term_power(*term, variable->generator).exponent;
        variable->lowest = gauss_order(exponent, variable->lowest) < 0 ? exponent : variable->lowest;
        highest = gauss_order(exponent, highest) > 0 ? exponent : highest;
        common = gauss_is(exponent, 0) ? common : gauss_content(field, common, exponent);
    }
    variable->step = gauss_content(field, common, SCALAR_ONE);
    if (!count_steps(field, variable, highest, &variable->degree)) {
        variable->step = common;
        if (!count_steps(field, variable, highest, &variable->degree))
            return false;
    }
    variable->exponents = NEW_ARRAY(field->arena, int, terms.count);
    for (int i = 0; i < terms.count; i++)
        count_steps(field, variable, term_power(terms.items[i], variable->generator).exponent,
                    &variable->exponents[i]);
    return true;
}

/* False if the sums are too large. */
static bool ring_measure(Ring *ring, Field *field, Sum a, Sum b)
{
    ring->field = field;
    ring->variables = (Variables){0};
    Terms both = {0};
    EACH (term, a)
        PUSH(field->arena, both, *term);
    EACH (term, b)
        PUSH(field->arena, both, *term);
    Sum all = {both.items, both.count};
    int64_t degrees = 0;
    for (int generator = 0; generator < field->tower->generators.count; generator++) {
        Variable variable = {generator};
        if (!sum_mentions(all, generator))
            continue;
        if (!measure(field, &variable, all))
            return false;
        PUSH(field->arena, ring->variables, variable);
        degrees += variable.degree;
    }
    work_spend(field->work, 200 + all.count * (field->tower->generators.count + 10 * degrees));
    return ring->variables.count <= VARIABLE_LIMIT && all.count <= TERM_LIMIT;
}

/* Until its context is cleared, nothing may refuse. */
static void ring_open(Ring *ring)
{
    fmpq_mpoly_ctx_init(ring->context, ring->variables.count + 1, ORD_LEX);
}

/* `first` is the place of the sum's first term among those that the ring was opened for. */
static void ring_import(fmpq_mpoly_t out, const Ring *ring, Sum sum, int first)
{
    int count = ring->variables.count;
    ulong exponents[VARIABLE_LIMIT + 1];
    mpq_t parts[2];
    fmpq_t coefficient;
    mpq_inits(parts[0], parts[1], NULL);
    fmpq_init(coefficient);
    fmpq_mpoly_init(out, ring->context);
    EACH (term, sum) {
        for (int i = 0; i < count; i++)
            exponents[i] = (ulong)ring->variables.items[i].exponents[first + (term - sum.items)];
        gauss_to_mpq(parts[0], parts[1], term->coefficient);
        for (int i = 0; i < 2; i++) {
            exponents[count] = (ulong)i;
            fmpq_set_mpq(coefficient, parts[i]);
            if (!fmpq_is_zero(coefficient))
                fmpq_mpoly_push_term_fmpq_ui(out, coefficient, exponents, ring->context);
        }
    }
    fmpq_mpoly_sort_terms(out, ring->context);
    fmpq_mpoly_combine_like_terms(out, ring->context);
    fmpq_clear(coefficient);
    mpq_clears(parts[0], parts[1], NULL);
}

static Scalar exported_ratio(Field *field, const fmpq_t ratio)
{
    mpq_t copy;
    mpq_init(copy);
    fmpq_get_mpq(copy, ratio);
    Scalar result = gauss_from_mpq(field, copy);
    mpq_clear(copy);
    return result;
}

/* A term as FLINT has it, copied into the arena so that it can be reduced after the ring is closed. */
typedef struct {
    Scalar coefficient;
    slong *exponents;
} RawTerm;

typedef LIST(RawTerm) RawSum;

static RawSum ring_export(const Ring *ring, const fmpq_mpoly_t poly)
{
    RawSum raw = {0};
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (slong i = 0; i < fmpq_mpoly_length(poly, ring->context); i++) {
        slong *exponents = NEW_ARRAY(ring->field->arena, slong, ring->variables.count + 1);
        fmpq_mpoly_get_term_exp_si(exponents, poly, i, ring->context);
        fmpq_mpoly_get_term_coeff_fmpq(coefficient, poly, i, ring->context);
        PUSH(ring->field->arena, raw, (RawTerm){exported_ratio(ring->field, coefficient), exponents});
    }
    fmpq_clear(coefficient);
    return raw;
}

/* Leaves the lowest exponents out. */
static Sum sum_of_raw(const Ring *ring, RawSum raw)
{
    Field *field = ring->field;
    Terms terms = {0};
    EACH (term, raw) {
        LIST(Power) powers = {0};
        for (int i = 0; i < ring->variables.count; i++) {
            Variable variable = ring->variables.items[i];
            Scalar exponent = scalar_mul(field, variable.step, scalar_integer((int32_t)term->exponents[i]));
            if (term->exponents[i] != 0)
                PUSH(field->arena, powers, power_of(field, variable.generator, exponent));
        }
        Scalar unit = term->exponents[ring->variables.count] ? SCALAR_I : SCALAR_ONE;
        Scalar coefficient = gauss_mul(field, term->coefficient, unit);
        Sum reduced = sum_of_term(field, (Term){coefficient, powers.items, powers.count});
        EACH (part, reduced)
            PUSH(field->arena, terms, *part);
    }
    return sum_collect(field, terms);
}

/* Sums that are too large for a gcd may still divide without a remainder, as they do in an elimination. */
static void cancel_whole(Field *field, Sum *numerator, Sum *denominator)
{
    EACH (power, denominator->items[0])
        if (generator_at(field, power->generator)->kind == GENERATOR_SQRT)
            return;
    Sum inverse = term_inverse(field, denominator->items[0]), quotient = {0}, rest = *numerator;
    for (int i = 0; i < numerator->count && rest.count > 0; i++) {
        Sum part = sum_mul(field, (Sum){rest.items, 1}, inverse);
        quotient = sum_add(field, quotient, part);
        rest = sum_add(field, rest, sum_scale(field, sum_mul(field, part, *denominator), scalar_integer(-1)));
    }
    if (rest.count == 0) {
        *numerator = quotient;
        *denominator = numerator_of(field, SCALAR_ONE);
    }
}

/* Divides both by a root of unity that all of the denominator has. Left in, it would turn some of the
 * numerator's roots of unity into radicals. */
static void drop_common_turn(const Ring *ring, RawSum top, RawSum bottom)
{
    for (int i = 0; i < ring->variables.count; i++) {
        slong turn = bottom.items[0].exponents[i];
        bool common = generator_at(ring->field, ring->variables.items[i].generator)->kind == GENERATOR_UNITY;
        EACH (term, bottom)
            common = common && term->exponents[i] == turn;
        if (!common)
            continue;
        EACH (term, top)
            term->exponents[i] -= turn;
        EACH (term, bottom)
            term->exponents[i] = 0;
    }
}

void sum_cancel(Field *field, Sum *numerator, Sum *denominator)
{
    Ring ring;
    if (!ring_measure(&ring, field, *numerator, *denominator)) {
        cancel_whole(field, numerator, denominator);
        return;
    }
    ring_open(&ring);
    fmpq_mpoly_t top, bottom, common, top_rest, bottom_rest;
    ring_import(top, &ring, *numerator, 0);
    ring_import(bottom, &ring, *denominator, numerator->count);
    fmpq_mpoly_init(common, ring.context);
    fmpq_mpoly_init(top_rest, ring.context);
    fmpq_mpoly_init(bottom_rest, ring.context);
    bool shared = fmpq_mpoly_gcd_cofactors(common, top_rest, bottom_rest, top, bottom, ring.context) &&
                  fmpq_mpoly_length(common, ring.context) > 1;
    RawSum raw_top = shared ? ring_export(&ring, top_rest) : (RawSum){0};
    RawSum raw_bottom = shared ? ring_export(&ring, bottom_rest) : (RawSum){0};
    fmpq_mpoly_struct *all[] = {top, bottom, common, top_rest, bottom_rest};
    for (int i = 0; i < COUNT_OF(all); i++)
        fmpq_mpoly_clear(all[i], ring.context);
    fmpq_mpoly_ctx_clear(ring.context);
    if (shared && raw_bottom.count > 0) {
        drop_common_turn(&ring, raw_top, raw_bottom);
        *numerator = sum_of_raw(&ring, raw_top);
        *denominator = sum_of_raw(&ring, raw_bottom);
    }
}

static void add_factor(Field *field, Factored *factored, Sum base, int exponent)
{
    Scalar taken = scalar_of_sum(field, base);
    if (base.count > 1) {
        taken =
            gauss_mul(field, sum_content(field, base), scalar_integer(gauss_sign(base.items[0].coefficient)));
        base = sum_scale(field, base, gauss_inverse(field, taken));
        PUSH(field->arena, factored->factors, (SumPower){base, exponent});
    }
    factored->unit = scalar_mul(field, factored->unit, scalar_pow(field, taken, exponent));
}

static int compare_factors(const void *a, const void *b)
{
    return sum_compare(((const SumPower *)a)->base, ((const SumPower *)b)->base);
}

typedef struct {
    RawSum base;
    int exponent;
} RawPower;

typedef struct {
    Scalar constant;
    LIST(RawPower) powers;
} RawProduct;

static RawProduct factors_in_ring(Ring *ring, Sum a)
{
    RawProduct found = {SCALAR_ONE};
    Arena *arena = ring->field->arena;
    fmpq_mpoly_t poly;
    fmpq_mpoly_factor_t factors;
    ring_open(ring);
    ring_import(poly, ring, a, 0);
    fmpq_mpoly_factor_init(factors, ring->context);
    if (fmpq_mpoly_factor(factors, poly, ring->context)) {
        found.constant = exported_ratio(ring->field, factors->constant);
        for (slong i = 0; i < factors->num; i++)
            PUSH(arena, found.powers,
                 (RawPower){ring_export(ring, factors->poly + i), (int)fmpz_get_si(factors->exp + i)});
    } else {
        PUSH(arena, found.powers, (RawPower){ring_export(ring, poly), 1});
    }
    fmpq_mpoly_factor_clear(factors, ring->context);
    fmpq_mpoly_clear(poly, ring->context);
    fmpq_mpoly_ctx_clear(ring->context);
    return found;
}

/* Adds the terms of a polynomial in the one variable, times i to the power. */
static void export_polynomial(Field *field, RawSum *raw, const fmpz_poly_t poly, int power_of_i)
{
    mpz_t coefficient;
    mpz_init(coefficient);
    for (slong k = 0; k < poly->length; k++) {
        if (fmpz_is_zero(poly->coeffs + k))
            continue;
        fmpz_get_mpz(coefficient, poly->coeffs + k);
        PUSH(field->arena, *raw,
             (RawTerm){gauss_from_mpz(field, coefficient),
                       arena_copy(field->arena, (slong[]){k, power_of_i}, 2 * sizeof(slong))});
    }
    mpz_clear(coefficient);
}

/* z^n + 1 is so where n is a power of two. It comes of cos x, cos 2x and cos 4x. */
static bool is_plainly_irreducible(const fmpz_poly_t poly)
{
    slong degree = fmpz_poly_degree(poly);
    for (slong k = 0; k <= degree; k++)
        if (!fmpz_equal_si(poly->coeffs + k, k == 0 || k == degree))
            return false;
    return degree > 0 && (degree & (degree - 1)) == 0;
}

/* The same factors for small integers and one variable, without the cost of setting up a ring. P + iQ is
 * linear in i, so it has those of the greatest common divisor of P and Q, and one more. */
static RawProduct factors_in_one_variable(const Ring *ring, Sum whole)
{
    Field *field = ring->field;
    fmpz_poly_t parts[2], common;
    fmpz_poly_factor_t factors;
    fmpz_poly_init(parts[0]);
    fmpz_poly_init(parts[1]);
    fmpz_poly_init(common);
    fmpz_poly_factor_init(factors);
    EACH (term, whole) {
        int exponent = ring->variables.items[0].exponents[term - whole.items];
        fmpz_poly_set_coeff_si(parts[0], exponent, term->coefficient.re);
        fmpz_poly_set_coeff_si(parts[1], exponent, term->coefficient.im);
    }
    fmpz_poly_gcd(common, parts[0], parts[1]);
    if (is_plainly_irreducible(common))
        fmpz_poly_factor_insert(factors, common, 1);
    else
        fmpz_poly_factor(factors, common);
    RawProduct found = {scalar_integer((int32_t)fmpz_get_si(&factors->c))};
    for (slong i = 0; i < factors->num; i++) {
        PUSH(field->arena, found.powers, (RawPower){.exponent = (int)factors->exp[i]});
        export_polynomial(field, &found.powers.items[i].base, factors->p + i, 0);
    }
    RawSum rest = {0};
    for (int i = 0; i < 2; i++) {
        fmpz_poly_div(parts[i], parts[i], common);
        export_polynomial(field, &rest, parts[i], i);
        fmpz_poly_clear(parts[i]);
    }
    PUSH(field->arena, found.powers, (RawPower){rest, 1});
    fmpz_poly_factor_clear(factors);
    fmpz_poly_clear(common);
    return found;
}

static bool has_small_integers(Sum a)
{
    EACH (term, a)
        if (!is_small(term->coefficient) || small_denominator(term->coefficient) > 1)
            return false;
    return true;
}

static RawProduct raw_factors(Ring *ring, Sum a)
{
    Field *field = ring->field;
    if (ring->variables.count > 1)
        return factors_in_ring(ring, a);
    Scalar content = sum_content(field, a);
    Sum whole = sum_scale(field, a, gauss_inverse(field, content));
    if (!has_small_integers(whole))
        return factors_in_ring(ring, a);
    RawProduct found = factors_in_one_variable(ring, whole);
    found.constant = gauss_mul(field, found.constant, content);
    return found;
}

Factored sum_factor(Field *field, Sum a)
{
    Factored factored = {SCALAR_ONE};
    Ring ring;
    if (a.count < 2 || !ring_measure(&ring, field, a, (Sum){0})) {
        add_factor(field, &factored, a, 1);
        return factored;
    }
    RawProduct found = raw_factors(&ring, a);
    factored.unit = found.constant;
    EACH (factor, found.powers)
        add_factor(field, &factored, sum_of_raw(&ring, factor->base), factor->exponent);
    EACH (variable, ring.variables)
        factored.unit = scalar_mul(field, factored.unit,
                                   scalar_of_power(field, (Power){variable->generator, variable->lowest}));
    if (factored.factors.count > 1)
        qsort(factored.factors.items, (size_t)factored.factors.count, sizeof(SumPower), compare_factors);
    return factored;
}

void number_end_thread(void)
{
    flint_cleanup();
}
