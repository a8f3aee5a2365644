#include "number/waves.h"

#include "number/form.h"
#include "number/tower.h"

/* rest × e^(i angle) */
typedef struct {
    Term rest;
    Scalar angle;
    int direction; /* the sign of its first imaginary exponent, which a conjugate has the opposite of; or 0 */
} Turning;

static Turning turning_of(Field *field, Term term)
{
    Turning turning = {term};
    EACH (power, term) {
        if (!generator_is_imaginary(generator_at(field, power->generator)))
            continue;
        if (turning.direction == 0)
            turning.direction = gauss_sign(power->exponent);
        turning.angle = scalar_add(field, turning.angle, power_exponent(field, *power));
        turning.rest = term_without(field, turning.rest, power->generator);
    }
    return turning;
}

/* The term with another coefficient, times a sine or cosine that is a generator of its own. */
static Sum times_wave(Field *field, Term term, Scalar coefficient, CallKind function, Scalar angle)
{
    Generator wave = {.kind = GENERATOR_WRITTEN};
    wave.argument = function == CALL_SIN ? scalar_sin(field, angle) : scalar_cos(field, angle);
    wave.form = expr_call(field->arena, function, scalar_form(field, angle));
    Sum factor = numerator_of(field, generator_value(field, tower_find(field, wave)));
    term.coefficient = coefficient;
    return sum_mul(field, sum_of_term(field, term), factor);
}

/* Pairs each term with its conjugate: c e^(iθ) and its mirror are 2 Re c cos θ - 2 Im c sin θ. */
static Sum sum_in_waves(Field *field, Sum real)
{
    /* A sum can be real by the relations among roots of unity, with terms that have no mirror. */
    if (sum_holds(field, real) & HOLDS_ROOT_OF_UNITY)
        real = numerator_of(field, scalar_re(field, scalar_of_sum(field, real)));
    Sum result = {0};
    EACH (term, real) {
        Turning turning = turning_of(field, *term);
        if (turning.direction == 0)
            result = sum_add(field, result, (Sum){term, 1});
        if (turning.direction <= 0)
            continue;
        int sign = scalar_looks_negative(field, turning.angle) ? -1 : 1;
        Scalar angle = scalar_mul(field, turning.angle, scalar_integer(sign));
        Scalar cosine = gauss_mul(field, gauss_re(field, term->coefficient), scalar_integer(2));
        Scalar sine = gauss_mul(field, gauss_im(field, term->coefficient), scalar_integer(-2 * sign));
        result = sum_add(field, result, times_wave(field, turning.rest, cosine, CALL_COS, angle));
        result = sum_add(field, result, times_wave(field, turning.rest, sine, CALL_SIN, angle));
    }
    return result;
}

/* The half turn that puts the imaginary exponents of a sum evenly about zero. */
static Scalar centring(Field *field, Sum sum)
{
    Term lowest = sum_lowest_powers(field, sum_conjugate(field, sum));
    Scalar turn = SCALAR_ONE;
    EACH (power, lowest)
        if (generator_is_imaginary(generator_at(field, power->generator))) {
            Power half =
                power_of(field, power->generator, scalar_div(field, power->exponent, scalar_integer(2)));
            turn = scalar_mul(field, turn, scalar_of_power(field, half));
        }
    return turn;
}

/* What makes a denominator real: as a rule a half turn and a constant, at worst its conjugate. */
static Scalar realising_factor(Field *field, Scalar denominator)
{
    Scalar turn = centring(field, numerator_of(field, denominator));
    Scalar centred = scalar_mul(field, denominator, turn);
    Scalar ratio = scalar_div(field, scalar_conjugate(field, centred), centred);
    if (scalar_holds(field, ratio) & HOLDS_EXPONENTIAL || denominator_of(ratio).count > 1)
        return scalar_conjugate(field, denominator);
    return scalar_mul(field, turn, gauss_is(ratio, -1) ? SCALAR_I : scalar_add(field, SCALAR_ONE, ratio));
}

/* The same number with sin 1 below the line, where arithmetic keeps e^(2i) - 1. */
static Quotient over_real_denominator(Field *field, Scalar a)
{
    Quotient q = {WIDE_QUOTIENT, numerator_of(field, a), denominator_of(a)};
    Scalar denominator = scalar_of_sum(field, q.denominator);
    if (!(scalar_holds(field, a) & HOLDS_EXPONENTIAL) || scalar_is_real(field, denominator))
        return q;
    Sum factor = numerator_of(field, realising_factor(field, denominator));
    return (Quotient){q.kind, sum_mul(field, q.numerator, factor), sum_mul(field, q.denominator, factor)};
}

Quotient quotient_in_waves(Field *field, Scalar real)
{
    Quotient q = over_real_denominator(field, real);
    if (!(scalar_holds(field, real) & HOLDS_EXPONENTIAL))
        return q;
    return (Quotient){q.kind, sum_in_waves(field, q.numerator), sum_in_waves(field, q.denominator)};
}

/* Moves the term's exponentials into an exponent. */
static Scalar take_exponent(Field *field, Term *term, bool real_only)
{
    Scalar exponent = SCALAR_ZERO;
    Term whole = *term;
    EACH (power, whole) {
        Generator generator = *generator_at(field, power->generator);
        bool imaginary = generator_is_imaginary(&generator);
        if (imaginary ? real_only : generator.kind != GENERATOR_EXP)
            continue;
        Scalar part = power_exponent(field, *power);
        exponent = scalar_add(field, exponent, imaginary ? scalar_mul(field, part, SCALAR_I) : part);
        *term = term_without(field, *term, power->generator);
    }
    return exponent;
}

Exponentials scalar_exponentials(Field *field, Scalar a, bool real_only)
{
    Exponentials parts = {0};
    Quotient q = over_real_denominator(field, a);
    EACH (each, q.numerator) {
        Term *term = arena_copy(field->arena, each, sizeof *each);
        Scalar exponent = take_exponent(field, term, real_only);
        int at = 0;
        while (at < parts.count && !scalar_equal(field, parts.items[at].exponent, exponent))
            at++;
        if (at == parts.count)
            PUSH(field->arena, parts, (Exponential){SCALAR_ZERO, exponent});
        parts.items[at].factor =
            scalar_add(field, parts.items[at].factor, scalar_of_sum(field, (Sum){term, 1}));
    }
    EACH (part, parts)
        part->factor = scalar_div(field, part->factor, scalar_of_sum(field, q.denominator));
    return parts;
}
