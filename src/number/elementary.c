/* Exponentials, logarithms and their kin. Sines and cosines are kept as exponentials, so that every
 * trigonometric identity is plain algebra. */
#include "number/bases.h"
#include "number/function.h"
#include "number/logs.h"
#include "number/primes.h"
#include "number/tower.h"

static Scalar surd(Field *field, int coefficient, int radicand, int denominator)
{
    Scalar root = scalar_root(field, scalar_integer(radicand), 2);
    return scalar_mul(field, scalar_ratio(field, coefficient, denominator), root);
}

/* cos(pi twelfths/12), for 0 to 6 twelfths. */
static Scalar exact_cosine(Field *field, int twelfths)
{
    switch (twelfths) {
    case 0:
        return SCALAR_ONE;
    case 1:
    case 5:
        return scalar_add(field, surd(field, 1, 6, 4), surd(field, twelfths == 1 ? 1 : -1, 2, 4));
    case 6:
        return SCALAR_ZERO;
    default:
        return surd(field, 1, 5 - twelfths, 2);
    }
}

Scalar root_of_unity(Field *field, int twelfths)
{
    twelfths = (twelfths % 24 + 24) % 24;
    Scalar sine = scalar_mul(field, SCALAR_I, exact_cosine(field, 6 - twelfths % 6));
    Scalar first_quadrant = scalar_add(field, exact_cosine(field, twelfths % 6), sine);
    return scalar_mul(field, first_quadrant, scalar_pow(field, SCALAR_I, twelfths / 6));
}

/* e^(i arctan t) */
static Scalar direction(Field *field, Scalar tangent)
{
    Scalar length = scalar_root(field, scalar_add(field, SCALAR_ONE, scalar_pow(field, tangent, 2)), 2);
    return scalar_div(field, scalar_add(field, SCALAR_ONE, scalar_mul(field, SCALAR_I, tangent)), length);
}

/* The radicals of a long tangent would swell in every product and quotient. So e^(i arctan t) then stays a
 * generator, whose relation only the zero test uses. With letters that test could not choose the sign. */
static bool wants_radicals(Field *field, Scalar tangent)
{
    enum { MOST_TERMS = 4 };
    return scalar_holds(field, tangent) & (HOLDS_VARIABLE | HOLDS_FUNCTION) ||
           numerator_of(field, tangent).count + denominator_of(tangent).count <= MOST_TERMS;
}

/* e^(multiple × unit), or e^(i × that), for a rational multiple of a term with the coefficient 1. */
static Scalar exp_of_multiple(Field *field, Scalar multiple, Scalar unit, bool imaginary)
{
    if (gauss_is(multiple, 0))
        return SCALAR_ONE;
    const Generator *generator = as_generator(field, unit);
    GeneratorKind inner = generator ? generator->kind : GENERATOR_EXP;
    int num, den;
    bool small = scalar_to_ratio(multiple, &num, &den);
    if (small && inner == GENERATOR_LOG && !imaginary)
        return scalar_power(field, generator->argument, multiple);
    if (small && inner == GENERATOR_ARCTAN && imaginary && den == 1 &&
        wants_radicals(field, generator->argument))
        return scalar_pow(field, direction(field, generator->argument), num);
    GeneratorKind turn = small && inner == GENERATOR_PI ? GENERATOR_UNITY : GENERATOR_TURN;
    int index = tower_index(field, imaginary ? turn : GENERATOR_EXP, NULL, unit);
    return scalar_of_power(field, (Power){index, multiple});
}

static bool has_turns(const Field *field, Sum sum)
{
    EACH (term, sum)
        EACH (power, *term)
            if (generator_is_imaginary(generator_at(field, power->generator)))
                return true;
    return false;
}

/* For an exponent such as cos 1, whose terms are not real by themselves. */
static Scalar exp_of_real(Field *field, Scalar real, bool imaginary)
{
    if (scalar_is_zero(field, real))
        return SCALAR_ONE;
    Scalar lead = numerator_of(field, real).items[0].coefficient;
    Scalar multiple = scalar_mul(field, gauss_content(field, lead, lead), scalar_integer(gauss_sign(lead)));
    return exp_of_multiple(field, multiple, scalar_div(field, real, multiple), imaginary);
}

static Scalar exp_of_whole(Field *field, Scalar a)
{
    Scalar size = exp_of_real(field, scalar_re(field, a), false);
    return scalar_mul(field, size, exp_of_real(field, scalar_im(field, a), true));
}

/* Each term of an exponent has generators of its own, so that e^(a + b) is written as e^a e^b is. A term
 * that holds e^(iθ) has those of cos θ and sin θ. */
static Scalar exp_of_term(Field *field, Term term, Scalar denominator)
{
    Scalar monomial = scalar_of_sum(field, sum_of_term(field, (Term){SCALAR_ONE, term.items, term.count}));
    Scalar unit = scalar_div(field, monomial, denominator);
    Scalar re = gauss_re(field, term.coefficient), im = gauss_im(field, term.coefficient);
    if (!has_turns(field, (Sum){&term, 1}))
        return scalar_mul(field, exp_of_multiple(field, re, unit, false),
                          exp_of_multiple(field, im, unit, true));
    Scalar of_re = exp_of_whole(field, scalar_mul(field, re, unit));
    return scalar_mul(field, of_re,
                      exp_of_whole(field, scalar_mul(field, gauss_mul(field, im, SCALAR_I), unit)));
}

Scalar scalar_exp(Field *field, Scalar a)
{
    if (gauss_is(a, 0))
        return SCALAR_ONE;
    Sum numerator = numerator_of(field, a), below = denominator_of(a);
    if (has_turns(field, below))
        return exp_of_whole(field, a);
    Scalar result = SCALAR_ONE, denominator = scalar_of_sum(field, below);
    EACH (term, numerator)
        result = scalar_mul(field, result, exp_of_term(field, *term, denominator));
    return result;
}

static Scalar log_of_rational(Field *field, Scalar positive)
{
    Scalar result = SCALAR_ZERO;
    PrimePowers powers = prime_powers(field, positive);
    EACH (power, powers) {
        Scalar log = tower_scalar(field, GENERATOR_LOG, power->prime);
        result = scalar_add(field, result, scalar_mul(field, log, scalar_integer(power->exponent)));
    }
    note_log(field, positive, result);
    return result;
}

/* The logarithm of a generator that is sure to be positive. */
static bool log_of_generator(Field *field, int index, Scalar *log)
{
    Generator generator = *generator_at(field, index);
    if (generator.kind == GENERATOR_EXP)
        *log = generator.argument;
    else if (generator.kind == GENERATOR_PRIME)
        *log = tower_scalar(field, GENERATOR_LOG, generator.argument);
    else if (generator.kind == GENERATOR_PI || (generator.kind == GENERATOR_LETTER && !generator.either_sign))
        *log = tower_scalar(field, GENERATOR_LOG, generator_value(field, index));
    else
        return false;
    field->relied.signs |= generator.mark;
    return true;
}

Scalar scalar_log(Field *field, Scalar positive)
{
    if (scalar_sign(field, positive) != SIGN_POSITIVE)
        work_refuse(field->work, (Span){0}, NULL,
                    "this takes the logarithm of a number that is not known to be positive");
    if (scalar_is_function(field, positive))
        return function_log(field, positive);
    /* No generator may be zero, since a single term is taken not to be. */
    if (scalar_equal(field, positive, SCALAR_ONE))
        return SCALAR_ZERO;
    Sum sum = numerator_of(field, positive);
    if (!is_single_term(positive) || gauss_sign(sum.items[0].coefficient) < 0)
        return tower_scalar(field, GENERATOR_LOG, positive);
    Scalar result = log_of_rational(field, sum.items[0].coefficient), log;
    EACH (power, sum.items[0]) {
        if (!log_of_generator(field, power->generator, &log))
            return tower_scalar(field, GENERATOR_LOG, positive);
        result = scalar_add(field, result, scalar_mul(field, log, power->exponent));
    }
    return result;
}

bool scalar_is_logarithm(const Field *field, Scalar a)
{
    if (is_gaussian(a))
        return false;
    const Quotient *quotient = wide_of(a);
    EACH (term, quotient->numerator)
        if (term->count != 1 || !gauss_is(term->items[0].exponent, 1) ||
            !scalar_is_rational(term->coefficient) || !is_small(term->coefficient) ||
            generator_at(field, term->items[0].generator)->kind != GENERATOR_LOG)
            return false;
    return quotient->denominator.count == 0;
}

Scalar scalar_power(Field *field, Scalar base, Scalar exponent)
{
    int num, den;
    if (scalar_to_ratio(exponent, &num, &den))
        return scalar_pow(field, den == 1 ? base : scalar_root(field, base, den), num);
    if (scalar_is_rational(exponent))
        work_refuse_size(field->work);
    return scalar_exp(field, scalar_mul(field, exponent, scalar_log(field, base)));
}

/* (e^(ia) + sign e^(-ia))/2 */
static Scalar euler(Field *field, Scalar a, int sign)
{
    Scalar angle = scalar_mul(field, SCALAR_I, a);
    Scalar backward = scalar_mul(field, scalar_exp(field, scalar_negate(field, angle)), scalar_integer(sign));
    return scalar_mul(field, scalar_add(field, scalar_exp(field, angle), backward),
                      scalar_ratio(field, 1, 2));
}

Scalar scalar_cos(Field *field, Scalar a)
{
    return euler(field, a, 1);
}

Scalar scalar_sin(Field *field, Scalar a)
{
    return scalar_div(field, euler(field, a, -1), SCALAR_I);
}

/* For a tangent that was worked out from the sine and cosine of a long arctangent: that arctangent. */
static bool angle_behind(Field *field, Scalar tangent, Scalar *angle)
{
    Sum above = numerator_of(field, tangent);
    for (int i = 0; i < field->tower->generators.count; i++) {
        const Generator *arctangent = turned_arctangent(field, i);
        if (arctangent && sum_mentions(above, i) && scalar_equal(field, arctangent->argument, tangent)) {
            *angle = generator_at(field, i)->argument;
            return true;
        }
    }
    return false;
}

Scalar scalar_arctan(Field *field, Scalar real)
{
    if (!scalar_is_real(field, real))
        work_refuse(field->work, (Span){0}, NULL, "this takes the arctangent of a complex number");
    if (scalar_is_function(field, real))
        return function_arctan(field, real);
    /* The function is odd, so the sign only chooses how it is written. */
    Reliance before = field->relied;
    Sign sign = scalar_sign(field, real);
    field->relied = before;
    if (sign == SIGN_ZERO)
        return SCALAR_ZERO;
    if (sign == SIGN_NEGATIVE)
        return scalar_negate(field, scalar_arctan(field, scalar_negate(field, real)));
    for (int twelfths = 0; twelfths < 6 && !(scalar_holds(field, real) & ~(unsigned)HOLDS_SURD); twelfths++)
        if (scalar_equal(field, scalar_mul(field, real, exact_cosine(field, twelfths)),
                         exact_cosine(field, 6 - twelfths)))
            return scalar_mul(field, scalar_pi(field), scalar_ratio(field, twelfths, 12));
    Scalar angle;
    return angle_behind(field, real, &angle) ? angle : tower_scalar(field, GENERATOR_ARCTAN, real);
}
