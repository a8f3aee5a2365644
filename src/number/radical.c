/* Roots of real numbers, with whatever is a whole power taken out from under the sign. */
#include "formula/print.h"
#include "number/bases.h"
#include "number/form.h"
#include "number/primes.h"
#include "number/tower.h"

enum { ROOT_ORDER_LIMIT = 1000 };

static Scalar rational_root(Field *field, Scalar positive, int order)
{
    Scalar root = SCALAR_ONE;
    PrimePowers powers = prime_powers(field, positive);
    EACH (power, powers) {
        Scalar factor;
        if (power->exponent % order == 0) {
            factor = scalar_pow(field, power->prime, power->exponent / order);
        } else {
            int prime = tower_index(field, GENERATOR_PRIME, NULL, power->prime);
            factor =
                scalar_of_power(field, power_of(field, prime, scalar_ratio(field, power->exponent, order)));
        }
        root = scalar_mul(field, root, factor);
    }
    return root;
}

static _Noreturn void refuse_root(Field *field, Scalar a, const char *reason)
{
    work_refuse(field->work, (Span){0}, "Give that number a letter of its own, or say more with `assume`.",
                "a root of %.200s is beyond the exact arithmetic: %s",
                printed(field->arena, scalar_form(field, a), PRINT_TERMINAL), reason);
}

/* √(a ± b√c) is √((a + d)/2) ± √((a - d)/2), where d = √(a^2 - b^2 c). False unless d is rational. */
static bool denest(Field *field, Scalar radicand, Scalar *root)
{
    Sum sum = numerator_of(field, radicand);
    if (sum.count != 2 || sum.items[1].count != 0 || gauss_sign(sum.items[1].coefficient) <= 0)
        return false;
    Scalar a = sum.items[1].coefficient, surd = scalar_sub(field, radicand, a);
    Scalar norm = scalar_sub(field, scalar_pow(field, a, 2), scalar_pow(field, surd, 2));
    if (!scalar_is_rational(norm) || gauss_sign(norm) <= 0)
        return false;
    Scalar d = rational_root(field, norm, 2), half = scalar_ratio(field, 1, 2);
    if (!scalar_is_rational(d))
        return false;
    Scalar larger = rational_root(field, scalar_mul(field, scalar_add(field, a, d), half), 2);
    Scalar smaller = rational_root(field, scalar_mul(field, scalar_sub(field, a, d), half), 2);
    *root = scalar_add(field, larger, scalar_mul(field, smaller, scalar_integer(scalar_sign(field, surd))));
    return true;
}

static Scalar sum_sqrt(Field *field, Scalar positive)
{
    Scalar root;
    return denest(field, positive, &root) ? root : tower_scalar(field, GENERATOR_SQRT, positive);
}

static bool takes_roots(const Generator *generator)
{
    return generator->kind == GENERATOR_PRIME || generator->kind == GENERATOR_PI ||
           (generator->kind == GENERATOR_LETTER && !generator->either_sign) ||
           generator->kind == GENERATOR_EXP;
}

/* A root taken factor by factor: `outside` so far, and the radicand of what has not come out. */
typedef struct {
    Scalar outside, inside;
} Radical;

static void add_power(Field *field, Radical *radical, Scalar base, int exponent, int order)
{
    radical->outside = scalar_mul(field, radical->outside, scalar_pow(field, base, exponent / order));
    radical->inside = scalar_mul(field, radical->inside, scalar_pow(field, base, exponent % order));
}

/* A whole power of such a number must come out: left inside, √(c^2) would hide that it is c or -c. */
static bool may_change_sign(Field *field, Scalar a)
{
    return scalar_holds(field, a) & HOLDS_VARIABLE && scalar_is_real(field, a);
}

static void add_term(Field *field, Radical *radical, Term term, int order)
{
    Scalar sign = scalar_integer(gauss_sign(term.coefficient));
    Scalar size = scalar_mul(field, term.coefficient, sign);
    radical->outside = scalar_mul(field, radical->outside, rational_root(field, size, order));
    radical->inside = scalar_mul(field, radical->inside, sign);
    EACH (power, term) {
        bool out = takes_roots(generator_at(field, power->generator));
        if (!out && may_change_sign(field, generator_value(field, power->generator))) {
            add_power(field, radical, generator_value(field, power->generator), power_top(*power), order);
            continue;
        }
        Power part = power_of(field, power->generator,
                              scalar_div(field, power->exponent, scalar_integer(out ? order : 1)));
        Scalar *side = out ? &radical->outside : &radical->inside;
        *side = scalar_mul(field, *side, scalar_of_power(field, part));
    }
}

/* With sines and cosines the factors need not be real, so only the content comes out, and what must. */
static void add_exponentials(Field *field, Radical *radical, Sum whole, Factored factored, int order)
{
    Term unit = numerator_of(field, factored.unit).items[0];
    EACH (power, unit)
        if (!takes_roots(generator_at(field, power->generator)) && power_is_whole(*power))
            PUSH(
                field->arena, factored.factors,
                (SumPower){numerator_of(field, generator_value(field, power->generator)), power_top(*power)});
    Scalar rest = scalar_of_sum(field, whole);
    EACH (factor, factored.factors) {
        Scalar base = scalar_of_sum(field, factor->base);
        int taken = factor->exponent - factor->exponent % order;
        if (taken == 0 || !may_change_sign(field, base))
            continue;
        Scalar left = scalar_div(field, rest, scalar_pow(field, base, taken));
        if (has_denominator(left))
            work_refuse_size(field->work);
        add_power(field, radical, base, taken, order);
        rest = left;
    }
    Scalar content = sum_content(field, numerator_of(field, rest));
    radical->inside = scalar_div(field, rest, content);
    add_term(field, radical, (Term){content}, order);
}

/* Clears the radicand of its denominator, and takes out each factor that is a whole power. */
static Radical simplest_radical(Field *field, Scalar a, int order)
{
    Sum whole = numerator_of(field, a), below = denominator_of(a);
    if (!scalar_is_real(field, scalar_of_sum(field, below))) {
        whole = sum_mul(field, whole, sum_conjugate(field, below));
        below = sum_mul(field, below, sum_conjugate(field, below));
    }
    Scalar denominator = scalar_of_sum(field, below);
    whole = sum_mul(field, whole, numerator_of(field, scalar_pow(field, denominator, order - 1)));
    Radical radical = {scalar_div(field, SCALAR_ONE, denominator), SCALAR_ONE};
    Factored factored = sum_factor(field, whole);
    if (sum_holds(field, whole) & HOLDS_EXPONENTIAL && whole.count > 1) {
        add_exponentials(field, &radical, whole, factored, order);
        return radical;
    }
    add_term(field, &radical, numerator_of(field, factored.unit).items[0], order);
    EACH (factor, factored.factors)
        add_power(field, &radical, scalar_of_sum(field, factor->base), factor->exponent, order);
    return radical;
}

/* The root of a positive number, up to its sign. */
static Scalar unsigned_root(Field *field, Scalar a, int order)
{
    if (is_gaussian(a))
        return rational_root(field, a, order);
    Radical radical = simplest_radical(field, a, order);
    if (gauss_is(radical.inside, 1) || (gauss_is(radical.inside, -1) && order % 2 == 1))
        return radical.outside;
    if (order == 2)
        return scalar_mul(field, radical.outside, sum_sqrt(field, radical.inside));
    if (order != 4)
        refuse_root(field, a, "only square and fourth roots of sums are known");
    Scalar square = scalar_root(field, radical.inside, 2);
    return scalar_mul(field, radical.outside, scalar_root(field, square, 2));
}

/* Takes the root of the size of `a` by `positive_root`, and puts the sign back. */
static Scalar signed_root(Field *field, Scalar a, int order, Scalar (*positive_root)(Field *, Scalar, int))
{
    if (order > ROOT_ORDER_LIMIT && !is_gaussian(a))
        work_refuse_size(field->work);
    Sign sign = scalar_sign(field, a);
    if (sign == SIGN_UNKNOWN)
        refuse_root(field, a, scalar_is_real(field, a) ? "its sign depends on the letters" : "it is complex");
    if (sign == SIGN_ZERO || order == 1)
        return a;
    if (sign == SIGN_POSITIVE)
        return positive_root(field, a, order);
    if (order % 2 == 0 && order != 2)
        refuse_root(field, a, "it is negative");
    Scalar root = positive_root(field, scalar_negate(field, a), order);
    return scalar_mul(field, root, order == 2 ? SCALAR_I : scalar_integer(-1));
}

static Scalar principal_root(Field *field, Scalar positive, int order)
{
    Scalar root = unsigned_root(field, positive, order);
    Sign sign = scalar_sign(field, root);
    if (sign == SIGN_UNKNOWN)
        refuse_root(field, positive, "which of its roots is the positive one depends on the letters");
    return scalar_mul(field, root, scalar_integer(sign));
}

static Scalar any_root(Field *field, Scalar positive, int order)
{
    Scalar root = unsigned_root(field, positive, order);
    return scalar_sign(field, root) == SIGN_NEGATIVE ? scalar_negate(field, root) : root;
}

Scalar scalar_root(Field *field, Scalar a, int order)
{
    if (scalar_holds(field, a) & HOLDS_FUNCTION)
        return function_root(field, a, order);
    return signed_root(field, a, order, principal_root);
}

Scalar scalar_either_sqrt(Field *field, Scalar a)
{
    return signed_root(field, a, 2, any_root);
}
