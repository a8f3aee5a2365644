#include "number/vanishing.h"

#include "number/sample.h"
#include "number/symmetric.h"
#include "number/tower.h"
#include "number/unity.h"

static Scalar without_lowest_powers(Field *field, Sum sum)
{
    return scalar_of_sum(field, sum_mul(field, sum, term_inverse(field, sum_lowest_powers(field, sum))));
}

/* Whether the sum, as a polynomial in a named root, is a multiple of that root's own polynomial. */
static bool vanishes_by_relation(Field *field, Sum sum, int index)
{
    Generator named = *generator_at(field, index);
    if (!sum_mentions(sum, index) || poly_is_zero(named.relation))
        return false;
    Scalar symbol = generator_value(field, index);
    Scalar value = without_lowest_powers(field, sum);
    int degree = scalar_degree(field, value, symbol);
    if (degree < poly_degree(named.relation))
        return false;
    Poly root = poly_of(field, (Scalar[]){named.offset, named.slope}, 2);
    Poly modulus = poly_monic(field, poly_compose(field, named.relation, root));
    for (; degree >= poly_degree(modulus); degree--) {
        Scalar lead = scalar_coefficient(field, value, symbol, degree);
        Scalar multiple = poly_at(field, poly_raise(field, modulus, degree - poly_degree(modulus)), symbol);
        value = scalar_sub(field, value, scalar_mul(field, lead, multiple));
    }
    return gauss_is(value, 0);
}

/* Whether a letter or unknown stands under a root of a sum, a logarithm or an arctangent. Without that the
 * sum is one analytic function, which cannot vanish on a part of its domain and not on the rest. */
static bool has_branches(Field *field, Sum sum)
{
    EACH (term, sum)
        EACH (power, *term) {
            Generator inner = *generator_at(field, power->generator);
            if (!(scalar_holds(field, inner.argument) & HOLDS_VARIABLE))
                continue;
            if ((inner.kind != GENERATOR_EXP && inner.kind != GENERATOR_TURN) ||
                has_branches(field, numerator_of(field, inner.argument)) ||
                has_branches(field, denominator_of(inner.argument)))
                return true;
        }
    return false;
}

/* Whether it is zero nowhere in general position. */
static bool may_be_cancelled(Field *field, Sum sum)
{
    if (rough_sign_at_sample(field, sum) == SIGN_UNKNOWN)
        return false;
    return !has_branches(field, sum) ||
           sum_sign(field, sum_scale(field, sum, gauss_inverse(field, sum.items[0].coefficient))) !=
               SIGN_UNKNOWN;
}

/* a + b√s is zero if its product with a - b√s is, and that factor may be cancelled. */
static bool vanishes_by_squaring(Field *field, Sum sum, int index)
{
    if (!sum_mentions(sum, index))
        return false;
    Terms terms = {0};
    EACH (term, sum) {
        Term mirrored = *term;
        if (term_mentions(*term, index))
            mirrored.coefficient = scalar_negate(field, term->coefficient);
        PUSH(field->arena, terms, mirrored);
    }
    Sum conjugate = {terms.items, terms.count};
    return may_be_cancelled(field, conjugate) &&
           scalar_is_zero(field, scalar_of_sum(field, sum_mul(field, sum, conjugate)));
}

/* For z = e^(i arctan(n/d)), whose square is (d + in)/(d - in). With its denominators cleared the sum is
 * even + odd z, which is then squared as a root is. */
static bool vanishes_by_tangent(Field *field, Sum sum, int index)
{
    const Generator *angle = turned_arctangent(field, index);
    if (!angle || !sum_mentions(sum, index))
        return false;
    Scalar tangent = angle->argument, z = generator_value(field, index);
    Scalar run = scalar_of_sum(field, denominator_of(tangent));
    Scalar rise = scalar_of_sum(field, sum_scale(field, numerator_of(field, tangent), SCALAR_I));
    Scalar above = scalar_add(field, run, rise), below = scalar_sub(field, run, rise);
    Scalar value = without_lowest_powers(field, sum), parts[2] = {0}, scale = SCALAR_ONE;
    int degree = scalar_degree(field, value, z);
    for (int power = degree - degree % 2; degree >= 0 && power >= 0; power -= 2) {
        for (int odd = 0; odd < 2; odd++)
            parts[odd] =
                scalar_add(field, scalar_mul(field, parts[odd], above),
                           scalar_mul(field, scale, scalar_coefficient(field, value, z, power + odd)));
        scale = power ? scalar_mul(field, scale, below) : scale;
    }
    if (degree < 0 || gauss_is(parts[1], 0))
        return degree >= 0 && scalar_is_zero(field, parts[0]);
    Scalar conjugate = scalar_sub(field, parts[0], scalar_mul(field, parts[1], z));
    if (!may_be_cancelled(field, numerator_of(field, conjugate)))
        return scalar_is_zero(field, parts[0]) && scalar_is_zero(field, parts[1]);
    return scalar_equal(field, scalar_mul(field, scalar_pow(field, parts[0], 2), below),
                        scalar_mul(field, scalar_pow(field, parts[1], 2), above));
}

bool sum_vanishes(Field *field, Sum sum)
{
    for (int index = field->tower->generators.count - 1; index >= 0; index--) {
        GeneratorKind kind = generator_at(field, index)->kind;
        if (kind == GENERATOR_NAMED && (vanishes_by_relation(field, sum, index) ||
                                        vanishes_by_relation(field, sum_conjugate(field, sum), index)))
            return true;
        if (kind == GENERATOR_UNITY && vanishes_by_unity(field, sum, index))
            return true;
        if (kind == GENERATOR_TURN && vanishes_by_tangent(field, sum, index))
            return true;
        if (kind == GENERATOR_SQRT && vanishes_by_squaring(field, sum, index))
            return true;
    }
    for (int index = field->tower->generators.count - 1; index >= 0; index--)
        if (generator_at(field, index)->kind == GENERATOR_NAMED &&
            vanishes_by_symmetry(field, without_lowest_powers(field, sum), index))
            return true;
    return false;
}
