/* The four operations on scalars. Gaussian rationals take the short way; the rest are quotients of sums,
 * with roots and i cleared out of their denominators. */
#include "number/bases.h"

enum { ROOT_DEGREE_LIMIT = 24 };

Sum denominator_of(Scalar a)
{
    static const Term one = {{.re = 1}};
    return has_denominator(a) ? quotient_of(a)->denominator : (Sum){&one, 1};
}

bool is_single_term(Scalar a)
{
    return is_gaussian(a) ? !gauss_is(a, 0) : quotient_of(a)->numerator.count == 1 && !has_denominator(a);
}

static inline bool gauss_same(Scalar a, Scalar b)
{
    return is_small(a) ? a.re == b.re && a.im == b.im && a.tag == b.tag : gauss_compare(a, b) == 0;
}

static inline bool sum_same(Sum a, Sum b)
{
    if (a.count != b.count)
        return false;
    for (int i = 0; i < a.count; i++) {
        const Term *x = &a.items[i], *y = &b.items[i];
        if (x->count != y->count || !gauss_same(x->coefficient, y->coefficient))
            return false;
        for (int j = 0; j < x->count; j++)
            if (x->items[j].generator != y->items[j].generator ||
                !gauss_same(x->items[j].exponent, y->items[j].exponent))
                return false;
    }
    return true;
}

bool same_form(Scalar a, Scalar b)
{
    if (is_gaussian(a) || is_gaussian(b))
        return is_gaussian(a) && is_gaussian(b) && gauss_same(a, b);
    const Quotient *p = quotient_of(a), *q = quotient_of(b);
    return p == q || (sum_same(p->numerator, q->numerator) && sum_same(p->denominator, q->denominator));
}

/* For sums that are in canonical form together. */
static inline Scalar packed(Field *field, Sum numerator, Sum denominator)
{
    if (numerator.count == 0)
        return SCALAR_ZERO;
    if (denominator.count == 0 && numerator.count == 1 && numerator.items[0].count == 0)
        return numerator.items[0].coefficient;
    Quotient *quotient = arena_take(field->arena, sizeof *quotient);
    *quotient = (Quotient){WIDE_QUOTIENT, numerator, denominator};
    return wide_scalar(quotient);
}

Scalar scalar_of_sum(Field *field, Sum sum)
{
    return packed(field, sum, (Sum){0});
}

Scalar scalar_of_power(Field *field, Power power)
{
    Term term = {SCALAR_ONE, arena_copy(field->arena, &power, sizeof power), !gauss_is(power.exponent, 0)};
    const Generator *generator = generator_at(field, power.generator);
    if (generator_is_free(generator))
        return scalar_of_sum(field, (Sum){arena_copy(field->arena, &term, sizeof term), 1});
    return scalar_of_sum(field, sum_of_term(field, term));
}

/* The same quotient, with both its sums multiplied by a factor. */
static Quotient extended(Field *field, Quotient q, Sum factor)
{
    return (Quotient){q.kind, sum_mul(field, q.numerator, factor), sum_mul(field, q.denominator, factor)};
}

/* Takes the leading coefficient and the common free powers out of the denominator. */
static Quotient normalised(Field *field, Quotient q)
{
    Term lowest = sum_lowest_powers(field, q.denominator);
    lowest.coefficient = q.denominator.items[0].coefficient;
    return lowest.count == 0 && gauss_is(lowest.coefficient, 1)
               ? q
               : extended(field, q, term_inverse(field, lowest));
}

/* What to multiply `a` by to clear it of a generator whose `degree`th power is free of it: the product of
 * its conjugates, by the recurrence of Faddeev and LeVerrier. A trace is `degree` times the free terms. */
static Sum cofactor(Field *field, Sum a, int generator, int degree)
{
    Sum product = numerator_of(field, SCALAR_ONE);
    for (int k = 1; k < degree; k++) {
        product = sum_mul(field, a, product);
        Terms free_terms = {0};
        EACH (term, product)
            if (!term_mentions(*term, generator))
                PUSH(field->arena, free_terms, *term);
        Sum trace = {free_terms.items, free_terms.count};
        product = sum_add(field, product, sum_scale(field, trace, scalar_ratio(field, -degree, k)));
    }
    return product;
}

/* 1 where the generator is absent or is no root. */
static int64_t root_degree(const Field *field, Sum a, int generator)
{
    GeneratorKind kind = generator_at(field, generator)->kind;
    int64_t degree = 1;
    EACH (term, a) {
        Power power = term_power(*term, generator);
        if (kind == GENERATOR_SQRT && power_top(power) != 0)
            return 2;
        if (kind == GENERATOR_PRIME && degree <= ROOT_DEGREE_LIMIT)
            degree *= power_bottom(power) / integer_gcd(degree, power_bottom(power));
    }
    return degree;
}

/* Makes the coefficients of the denominator real. A norm in letters is remembered as a sum of two squares,
 * which gives it a sign and a readable form. */
static Quotient without_i(Field *field, Quotient q)
{
    Sum whole = sum_scale(field, q.denominator, gauss_inverse(field, sum_content(field, q.denominator)));
    Terms mirrored = {0};
    EACH (term, whole)
        PUSH(field->arena, mirrored,
             (Term){gauss_conjugate(field, term->coefficient), term->items, term->count});
    Sum mirror = {mirrored.items, mirrored.count};
    if (sum_compare(mirror, whole) == 0)
        return q;
    Sum norm = sum_mul(field, whole, mirror);
    /* Among roots of unity the mirror is no conjugate, and may be zero. */
    if (norm.count == 0 || (sum_holds(field, mirror) & HOLDS_ROOT_OF_UNITY &&
                            scalar_is_zero(field, scalar_of_sum(field, mirror))))
        return q;
    if (sum_holds(field, norm) == HOLDS_LETTER && !tower_squares(field, norm)) {
        Scalar z = scalar_of_sum(field, whole);
        PUSH(field->arena, field->tower->squares, (Squares){norm, scalar_re(field, z), scalar_im(field, z)});
    }
    return extended(field, q, mirror);
}

static Quotient rationalised(Field *field, Quotient q)
{
    for (int generator = field->tower->generators.count - 1; generator >= 0; generator--) {
        int64_t degree = root_degree(field, q.denominator, generator);
        bool single_prime =
            q.denominator.count == 1 && generator_at(field, generator)->kind == GENERATOR_PRIME;
        if (degree == 1 || degree > ROOT_DEGREE_LIMIT || single_prime)
            continue;
        Quotient cleared = extended(field, q, cofactor(field, q.denominator, generator, (int)degree));
        /* Nested roots can depend on each other, and then a conjugate may be zero. */
        if (!scalar_is_zero(field, scalar_of_sum(field, cleared.denominator)))
            q = cleared;
    }
    return without_i(field, q);
}

static Quotient cancelled(Field *field, Quotient q)
{
    if (q.denominator.count > 1 && q.numerator.count > 1)
        sum_cancel(field, &q.numerator, &q.denominator);
    return normalised(field, q);
}

static int exponential_count(Field *field, Sum sum)
{
    return scalar_exponentials(field, scalar_of_sum(field, sum), false).count;
}

/* Brings a quotient into canonical form. */
static Scalar divided(Field *field, Sum numerator, Sum denominator)
{
    if (numerator.count == 0)
        return SCALAR_ZERO;
    Quotient plain = normalised(field, (Quotient){WIDE_QUOTIENT, numerator, denominator});
    Quotient rational = rationalised(field, plain);
    Quotient best = cancelled(field, rational);
    /* Among sines and cosines, clearing a root only doubles the denominator. */
    if (best.denominator.count > 1 && rational.denominator.items != plain.denominator.items &&
        sum_holds(field, denominator) & HOLDS_EXPONENTIAL) {
        plain = cancelled(field, plain);
        if (plain.denominator.count > 1 &&
            exponential_count(field, plain.denominator) < exponential_count(field, best.denominator))
            best = plain;
    }
    if (best.denominator.count > 1)
        return packed(field, best.numerator, best.denominator);
    Term last = best.denominator.items[0];
    EACH (power, last)
        if (generator_at(field, power->generator)->kind == GENERATOR_SQRT)
            return divided(field, best.numerator, best.denominator);
    return scalar_of_sum(field, sum_mul(field, best.numerator, term_inverse(field, last)));
}

OUT_OF_LINE static Scalar add_quotients(Field *field, Scalar a, Scalar b)
{
    Sum x = numerator_of(field, a), y = numerator_of(field, b);
    Sum c = denominator_of(a), d = denominator_of(b);
    if (sum_compare(c, d) == 0)
        return divided(field, sum_add(field, x, y), c);
    Sum c_rest = c, d_rest = d;
    if (c.count > 1 && d.count > 1)
        sum_cancel(field, &c_rest, &d_rest);
    return divided(field, sum_add(field, sum_mul(field, x, d_rest), sum_mul(field, y, c_rest)),
                   sum_mul(field, c, d_rest));
}

OUT_OF_LINE static Scalar add_wide(Field *field, Scalar a, Scalar b)
{
    if (gauss_is(a, 0) || gauss_is(b, 0))
        return gauss_is(a, 0) ? b : a;
    if (is_gaussian(a) && is_gaussian(b))
        return gauss_add(field, a, b);
    if (has_denominator(a) || has_denominator(b))
        return add_quotients(field, a, b);
    Sum x = numerator_of(field, a), y = numerator_of(field, b);
    return scalar_of_sum(field, sum_add(field, x, y));
}

Scalar general_add(Field *field, Scalar a, Scalar b)
{
    return is_small(a) && is_small(b) ? small_add(field, a, b) : add_wide(field, a, b);
}

static Scalar scaled(Field *field, Scalar wide, Scalar gaussian)
{
    const Quotient *q = quotient_of(wide);
    return packed(field, sum_scale(field, q->numerator, gaussian), q->denominator);
}

OUT_OF_LINE static Scalar mul_wide(Field *field, Scalar a, Scalar b)
{
    if (gauss_is(a, 1) || gauss_is(b, 0))
        return b;
    if (gauss_is(b, 1) || gauss_is(a, 0))
        return a;
    if (is_gaussian(a))
        return is_gaussian(b) ? gauss_mul(field, a, b) : scaled(field, b, a);
    if (is_gaussian(b))
        return scaled(field, a, b);
    Sum product = sum_mul(field, numerator_of(field, a), numerator_of(field, b));
    if (!has_denominator(a) && !has_denominator(b))
        return scalar_of_sum(field, product);
    return divided(field, product, sum_mul(field, denominator_of(a), denominator_of(b)));
}

Scalar general_mul(Field *field, Scalar a, Scalar b)
{
    return is_small(a) && is_small(b) ? small_mul(field, a, b) : mul_wide(field, a, b);
}

Scalar scalar_div(Field *field, Scalar a, Scalar b)
{
    if (gauss_is(b, 1))
        return a;
    if (scalar_is_zero(field, b))
        work_refuse(field->work, (Span){0}, NULL, "this divides by zero");
    if (is_gaussian(b))
        return scalar_mul(field, a, gauss_inverse(field, b));
    if (scalar_holds(field, b) & HOLDS_FUNCTION)
        return scalar_mul(field, a, function_reciprocal(field, b));
    if (is_single_term(b) && !has_denominator(a) && !field->tower->has_roots)
        return scalar_mul(field, a,
                          scalar_of_sum(field, term_inverse(field, quotient_of(b)->numerator.items[0])));
    return divided(field, sum_mul(field, numerator_of(field, a), denominator_of(b)),
                   sum_mul(field, denominator_of(a), numerator_of(field, b)));
}

Scalar scalar_negate(Field *field, Scalar a)
{
    return is_small(a) ? small_negated(a) : mul_wide(field, a, scalar_integer(-1));
}

OUT_OF_LINE static Scalar sub_wide(Field *field, Scalar a, Scalar b)
{
    if (has_denominator(a) || has_denominator(b))
        return scalar_add(field, a, scalar_negate(field, b));
    return scalar_of_sum(field, sum_sub(field, numerator_of(field, a), numerator_of(field, b)));
}

Scalar scalar_sub(Field *field, Scalar a, Scalar b)
{
    return is_small(b) ? scalar_add(field, a, small_negated(b)) : sub_wide(field, a, b);
}

Scalar scalar_pow(Field *field, Scalar base, int exponent)
{
    if (exponent == 1 || gauss_is(base, 1))
        return base;
    if (exponent < 0)
        return scalar_pow(field, scalar_div(field, SCALAR_ONE, base), -exponent);
    Scalar result = SCALAR_ONE;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2)
            result = scalar_mul(field, result, base);
        if (exponent > 1)
            base = scalar_mul(field, base, base);
    }
    return result;
}

Scalar scalar_conjugate(Field *field, Scalar a)
{
    if (is_gaussian(a))
        return gauss_conjugate(field, a);
    const Quotient *q = quotient_of(a);
    Quotient mirror = {q->kind, sum_conjugate(field, q->numerator), sum_conjugate(field, q->denominator)};
    if (mirror.denominator.count > 0)
        mirror = normalised(field, mirror);
    return packed(field, mirror.numerator, mirror.denominator);
}

Scalar scalar_re(Field *field, Scalar a)
{
    if (is_gaussian(a))
        return gauss_re(field, a);
    return scalar_mul(field, scalar_add(field, a, scalar_conjugate(field, a)), scalar_ratio(field, 1, 2));
}

Scalar scalar_im(Field *field, Scalar a)
{
    if (is_gaussian(a))
        return gauss_im(field, a);
    return scalar_re(field, scalar_mul(field, a, scalar_negate(field, SCALAR_I)));
}

unsigned scalar_holds(const Field *field, Scalar a)
{
    if (is_gaussian(a))
        return 0;
    Quotient *q = (Quotient *)quotient_of(a);
    if (!q->holds)
        q->holds = sum_holds(field, q->numerator) | sum_holds(field, q->denominator);
    return q->holds;
}

/* The part of `a` whose numerator is the given terms. */
static Scalar over_denominator(Field *field, Terms terms, Scalar a)
{
    Sum sum = sum_collect(field, terms);
    return has_denominator(a) ? divided(field, sum, denominator_of(a)) : scalar_of_sum(field, sum);
}

Scalar scalar_coefficient(Field *field, Scalar a, Scalar symbol, int power)
{
    if (is_gaussian(a))
        return power == 0 ? a : SCALAR_ZERO;
    Terms terms = {0};
    work_spend(field->work, quotient_of(a)->numerator.count);
    EACH (term, quotient_of(a)->numerator)
        if (power_top(term_power(*term, symbol_index(symbol))) == power)
            PUSH(field->arena, terms, term_without(field, *term, symbol_index(symbol)));
    return over_denominator(field, terms, a);
}

/* The degree, or -1 if the generator has a bad exponent or is inside another. */
static int sum_degree(Field *field, Sum sum, Scalar symbol)
{
    int degree = 0;
    EACH (term, sum)
        EACH (power, *term) {
            bool own = power->generator == symbol_index(symbol);
            if (own ? !power_is_whole(*power) || power_top(*power) < 0
                    : scalar_degree(field, generator_at(field, power->generator)->argument, symbol) != 0)
                return -1;
            degree = own && power_top(*power) > degree ? power_top(*power) : degree;
        }
    return degree;
}

int scalar_degree(Field *field, Scalar a, Scalar symbol)
{
    if (is_gaussian(a))
        return 0;
    const Quotient *q = quotient_of(a);
    return sum_degree(field, q->denominator, symbol) != 0 ? -1 : sum_degree(field, q->numerator, symbol);
}
