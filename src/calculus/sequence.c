#include "calculus/sequence.h"

#include "calculus/group.h"
#include "number/approximate.h"

#include <stdlib.h>

Poly poly_shifted(Field *field, Poly p, int places)
{
    return poly_compose(field, p, poly_linear(field, scalar_integer(-places)));
}

Poly mode_difference(Field *field, Poly factor, Scalar rate)
{
    return poly_sub(field, poly_scale(field, poly_shifted(field, factor, 1), base_of_rate(field, rate)),
                    factor);
}

Poly poly_summed(Field *field, Poly p)
{
    Poly sum = {0};
    while (!poly_is_zero(p)) {
        Poly term = poly_integral(field, poly_monomial(field, poly_leading(p), poly_degree(p)));
        sum = poly_add(field, sum, term);
        p = poly_sub(field, p, mode_difference(field, term, SCALAR_ZERO));
    }
    return sum;
}

Scalar mode_power(Field *field, Scalar rate, Scalar index)
{
    Scalar base = base_of_rate(field, rate);
    int whole;
    if (!scalar_is_rational(index) && !scalar_to_integer(index, &whole) &&
        scalar_sign(field, base) != SIGN_POSITIVE)
        work_refuse(field->work, (Span){0}, "Give the index a number.",
                    "a letter can be an index only where every root and base is known to be positive");
    return scalar_power(field, base, index);
}

Quasi sequence_shifted(Field *field, Quasi f, int places)
{
    if (places == 0)
        return f;
    Quasi shifted = {0};
    EACH (mode, f) {
        Scalar gain = scalar_pow(field, base_of_rate(field, mode->rate), places);
        Poly factor = poly_scale(field, poly_shifted(field, mode->factor, places), gain);
        shifted = quasi_add(field, shifted, quasi_like(field, mode, factor));
    }
    return shifted;
}

Denotation sequence_power(const Scope *scope, const Expr *power, Scalar base, Quasi exponent)
{
    Field *field = scope->field;
    Poly line;
    int whole;
    if (!quasi_to_poly(field, exponent, &line) || poly_degree(line) > 1)
        scope_reject(scope, power, OUT_OF_REACH, "is out of reach: an exponent must be linear in the index");
    if (scalar_is_zero(field, base))
        scope_reject(scope, power, OUT_OF_REACH, "is out of reach: a base must not be zero");
    EACH (coefficient, line)
        if (!scalar_to_integer(*coefficient, &whole) && scalar_sign(field, base) != SIGN_POSITIVE)
            scope_reject(scope, power, OUT_OF_REACH,
                         "is out of reach: only a positive base may have an exponent that is not whole");
    Poly size = poly_monomial(field, scalar_power(field, base, poly_coefficient(line, 0)), 0);
    return denote_function(
        field,
        quasi_mode(field, size, rate_of_base(field, scalar_power(field, base, poly_coefficient(line, 1)))));
}

Denotation sequence_at(const Scope *scope, const Expr *at, Denotation f, Denotation index)
{
    Field *field = scope->field;
    Poly line;
    int places;
    if (f.kind == DENOTES_CONSTANT)
        return f;
    if (index.kind != DENOTES_FUNCTION || (f.kind != DENOTES_FUNCTION && f.kind != DENOTES_LINEAR) ||
        !quasi_to_poly(field, index.function, &line) || poly_degree(line) != 1 ||
        !scalar_equal(field, line.items[1], SCALAR_ONE) || !scalar_to_integer(line.items[0], &places))
        scope_reject(scope, at, OUT_OF_REACH, "is not taken at the index plus or minus a whole number");
    Quasi function = sequence_shifted(field, f.function, places);
    if (f.kind == DENOTES_FUNCTION)
        return denote_function(field, function);
    Poly shift = poly_pow(field, poly_linear(field, scalar_integer(-1)), abs(places)), rest = {0};
    Poly op = places < 0 ? poly_divide(field, f.op, shift, &rest) : poly_mul(field, f.op, shift);
    if (!poly_is_zero(rest))
        scope_reject(scope, at, NULL, "lies before the earliest term of the recurrence");
    return denote_linear(op, function);
}

/* Of a number on the unit circle. Radicals hide a fraction of π such as 2π/5 from the arctangent. */
static bool find_simple_angle(Field *field, Scalar unit, Scalar *angle)
{
    enum { FINEST = 30 };
    double re = scalar_to_double(field, scalar_re(field, unit)),
           im = scalar_to_double(field, scalar_im(field, unit)), x = re, y = im;
    int order = 1;
    for (; order <= FINEST && y * y > 1e-18; order++) {
        double next = x * re - y * im;
        y = x * im + y * re;
        x = next;
    }
    for (int k = 1; k < order && order <= FINEST; k++) {
        *angle = scalar_mul(field, scalar_pi(field), scalar_ratio(field, im < 0 ? -k : k, order));
        double gap = scalar_to_double(field, scalar_cos(field, *angle)) - re;
        if (gap * gap < 1e-18)
            return scalar_equal(field, scalar_exp(field, scalar_mul(field, SCALAR_I, *angle)), unit);
    }
    return false;
}

Polar polar_of(Field *field, Scalar complex)
{
    Exponentials parts = scalar_exponentials(field, complex, false);
    Scalar turn = parts.count == 1 ? scalar_im(field, parts.items[0].exponent) : SCALAR_ZERO;
    Scalar rest = scalar_div(field, complex, scalar_exp(field, scalar_mul(field, SCALAR_I, turn)));
    if (scalar_holds(field, rest) & HOLDS_NAMED_ROOT)
        return (Polar){0};
    Scalar re = scalar_re(field, rest), im = scalar_im(field, rest), pi = scalar_pi(field), angle;
    Sign across = scalar_sign(field, re), up = scalar_sign(field, im);
    if (across == SIGN_UNKNOWN || up == SIGN_UNKNOWN)
        return (Polar){0};
    Scalar modulus = scalar_root(field, scalar_mul(field, rest, scalar_conjugate(field, rest)), 2);
    if (across == SIGN_ZERO) {
        angle = scalar_mul(field, pi, scalar_ratio(field, up, 2));
    } else if (scalar_holds(field, rest) & HOLDS_LETTER ||
               !find_simple_angle(field, scalar_div(field, rest, modulus), &angle)) {
        int half_turns = across == SIGN_POSITIVE ? 0 : up == SIGN_NEGATIVE ? -1 : 1;
        angle = scalar_add(field, scalar_mul(field, pi, scalar_integer(half_turns)),
                           scalar_arctan(field, scalar_div(field, im, re)));
    }
    return (Polar){true, modulus, scalar_add(field, turn, angle)};
}

bool turns_backward(Field *field, Scalar rate)
{
    Scalar im = scalar_im(field, rate);
    bool angled = field->discrete && scalar_holds(field, im) & HOLDS_EXPONENTIAL;
    Polar polar = angled ? polar_of(field, base_of_rate(field, rate)) : (Polar){0};
    return scalar_looks_negative(field, polar.found ? polar.angle : im);
}

/* (1 + √5)/2, where a sum has that one denominator. */
static const Expr *base_form(Field *field, Scalar base)
{
    const Expr *form = scalar_form(field, base), *doubled = scalar_form(field, scalar_add(field, base, base));
    bool halves = form->kind == EXPR_SUM && expr_holds(form, EXPR_QUOTIENT) &&
                  !expr_holds(doubled, EXPR_QUOTIENT) && scalar_is_real(field, base);
    return halves ? expr_over(field->arena, doubled, expr_integer(field->arena, 2)) : form;
}

static const Expr *plain_power(Field *field, Scalar base, const Expr *n)
{
    const Expr *form = base_form(field, base);
    if (expr_is_number(form, "1"))
        return form;
    if (form->kind == EXPR_POWER && form->parts[0]->kind == EXPR_E)
        return exponential_form(field, scalar_log(field, base), SCALAR_ZERO, n);
    return expr_binary(field->arena, EXPR_POWER, form, n);
}

/* An angle is written in fractions, even in a problem that has decimals. */
static const Expr *angle_form(Field *field, Scalar angle, const Expr *n)
{
    bool decimals = field->decimals;
    field->decimals = decimals && !(scalar_holds(field, angle) & HOLDS_TRANSCENDENTAL);
    const Expr *form = n ? linear_form(field, angle, SCALAR_ZERO, n) : scalar_form(field, angle);
    field->decimals = decimals;
    return form;
}

static const Expr *turn_form(Field *field, Scalar angle, const Expr *n)
{
    Arena *arena = field->arena;
    const Expr *form = angle_form(field, angle, n), *i = imaginary_unit(field);
    const Expr *exponent = form->kind == EXPR_QUOTIENT
                               ? expr_over(arena, expr_times(arena, i, form->parts[0]), form->parts[1])
                               : expr_times(arena, i, form);
    return expr_exp(arena, exponent);
}

const Expr *polar_form(Field *field, Polar polar)
{
    return expr_times(field->arena, scalar_form(field, polar.modulus), turn_form(field, polar.angle, NULL));
}

const Expr *sequence_size_form(Field *field, Scalar base, const Expr *n)
{
    if (scalar_is_real(field, base))
        return plain_power(field, base, n);
    Polar polar = polar_of(field, base);
    return plain_power(field, polar.found ? polar.modulus : SCALAR_ONE, n);
}

const Expr *sequence_wave_form(Field *field, Scalar base, CallKind function, const Expr *n)
{
    Polar polar = polar_of(field, base);
    if (polar.found)
        return expr_call(field->arena, function, angle_form(field, polar.angle, n));
    return expr_call(field->arena, function == CALL_COS ? CALL_RE : CALL_IM, plain_power(field, base, n));
}

const Expr *sequence_power_form(Field *field, Scalar base, const Expr *n)
{
    Polar polar = scalar_is_real(field, base) ? (Polar){0} : polar_of(field, base);
    if (!polar.found)
        return plain_power(field, base, n);
    return expr_times(field->arena, plain_power(field, polar.modulus, n), turn_form(field, polar.angle, n));
}

/* size × base^(n + k), where that leaves only 1 or the numerator of the size in front. Otherwise NULL. */
static const Expr *joined_power(Field *field, Scalar size, Scalar base, int k, const Expr *n)
{
    Arena *arena = field->arena;
    bool negative = scalar_looks_negative(field, size);
    size = negative ? scalar_negate(field, size) : size;
    const Expr *before = scalar_form(field, size);
    Scalar rest = scalar_div(field, size, scalar_pow(field, base, k));
    if (scalar_looks_negative(field, rest)) {
        /* 3(-3)^n is plainer than -(-3)^(n+1). */
        if (!negative && before->kind == EXPR_NUMBER)
            return NULL;
        rest = scalar_negate(field, rest);
        negative = !negative;
    }
    const Expr *after = scalar_form(field, rest);
    bool divides = before->kind == EXPR_QUOTIENT && k < 0;
    if (expr_is_number(before, "1") ||
        !(expr_is_number(after, "1") || (divides && expr_same(before->parts[0], after))))
        return NULL;
    const Expr *term =
        expr_times(arena, after, plain_power(field, base, expr_plus(arena, n, expr_integer(arena, k))));
    return negative ? expr_negate(arena, term) : term;
}

static const Expr *joined_group(Field *field, const Group *group, int first, const Expr *n)
{
    enum { FARTHEST = 200 };
    const int shifts[] = {1, -1, 2, -2, 3, -3, abs(first) < FARTHEST ? -first : 0};
    Scalar base = base_of_rate(field, group->growth);
    if (group_oscillates(field, group) || group_degree(group) > 0 || scalar_is_zero(field, group->growth) ||
        !(scalar_is_rational(base) || scalar_form(field, base)->kind == EXPR_NAME))
        return NULL;
    const Expr *joined = NULL;
    for (int i = 0; i < COUNT_OF(shifts) && !joined; i++)
        joined = shifts[i] ? joined_power(field, group->cosine.items[0], base, shifts[i], n) : NULL;
    return joined;
}

const Expr *positive_first(Arena *arena, const Expr *form)
{
    return form->count == 2 ? expr_positive_first(arena, form) : form;
}

const Expr *joined_powers_form(Field *field, Quasi f, int first, const Expr *n)
{
    Groups groups = groups_of(field, f);
    Exprs terms = {0};
    bool any = false;
    EACH (group, groups) {
        const Expr *joined = joined_group(field, group, first, n);
        any |= joined != NULL;
        PUSH(field->arena, terms, joined ? joined : group_form(field, group, n, POWERS_FALLING));
    }
    return any ? positive_first(field->arena, expr_sum(field->arena, terms)) : NULL;
}
