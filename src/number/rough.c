#include "number/rough.h"

#include "number/tower.h"

#include <math.h>

/* What each operation may lose of its result, with room for the roundings of a short sum. */
static const double LOSS = 0x1p-44;
/* While a relative error is below this, twice its first order bounds it. */
static const double SMALL_ERROR = 0x1p-10;

static const Disc NOWHERE = {NAN, NAN, NAN};

enum { MOST_TERMS = 64 };

static double ratio_of(int32_t numerator, Scalar small)
{
    return numerator / (double)small_denominator(small);
}

/* Far from overflow and from underflow. */
static bool is_moderate(double value)
{
    return fabs(value) > 1e-100 && fabs(value) < 1e100;
}

static Disc argument_of(Field *field, const Generator *generator)
{
    return has_denominator(generator->argument)
               ? NOWHERE
               : disc_at_sample(field, numerator_of(field, generator->argument));
}

/* Every generator but an exponential, whose argument stands in for it. Only the real part counts. */
static Disc base_of(Field *field, const Generator *generator)
{
    switch (generator->kind) {
    case GENERATOR_PI:
        return (Disc){M_PI, 0, M_PI * LOSS};
    case GENERATOR_LETTER:
    case GENERATOR_UNKNOWN:
    case GENERATOR_VARIABLE:
    case GENERATOR_JET:
        return (Disc){generator->sample};
    case GENERATOR_PRIME:
    case GENERATOR_BASE:
    case GENERATOR_EXP:
    case GENERATOR_TURN:
    case GENERATOR_UNITY:
        return argument_of(field, generator);
    case GENERATOR_LOG: {
        Disc inner = argument_of(field, generator);
        double error = inner.radius / fabs(inner.re), value = log(fabs(inner.re));
        return error < SMALL_ERROR ? (Disc){value, 0, 2 * error + fabs(value) * LOSS} : NOWHERE;
    }
    default:
        return NOWHERE;
    }
}

static Disc term_at_sample(Field *field, const Term *term)
{
    double size = 1, angle = 0, error = LOSS;
    EACH (power, *term) {
        const Generator *generator = generator_at(field, power->generator);
        if (!is_small(power->exponent))
            return NOWHERE;
        Disc base = base_of(field, generator);
        double exponent = ratio_of(power->exponent.re, power->exponent), factor = 1;
        if (generator_is_imaginary(generator) || generator->kind == GENERATOR_EXP) {
            error += fabs(exponent) * (base.radius + fabs(base.re) * LOSS);
            if (generator->kind == GENERATOR_EXP)
                factor = exp(exponent * base.re);
            else
                angle += exponent * base.re;
        } else {
            double own = base.radius / fabs(base.re);
            error += own < SMALL_ERROR ? (1 + fabs(exponent)) * (own + LOSS) : NAN;
            factor = gauss_is(power->exponent, 1) ? base.re : pow(base.re, exponent);
        }
        size *= factor;
        error += LOSS * (1 + fabs(angle));
        if (!is_moderate(factor) || !is_moderate(size) || !(error < SMALL_ERROR))
            return NOWHERE;
    }
    Scalar c = term->coefficient;
    if (!is_small(c))
        return NOWHERE;
    double re = size * ratio_of(c.re, c), im = size * ratio_of(c.im, c),
           radius = 2 * error * (fabs(re) + fabs(im));
    if (angle == 0)
        return (Disc){re, im, radius};
    double cosine = cos(angle), sine = sin(angle);
    return (Disc){re * cosine - im * sine, re * sine + im * cosine, radius};
}

Disc disc_at_sample(Field *field, Sum sum)
{
    Disc total = sum.count > MOST_TERMS ? NOWHERE : (Disc){0};
    for (int i = 0; i < sum.count && !isnan(total.radius); i++) {
        work_spend(field->work, sum.items[i].count);
        Disc term = term_at_sample(field, &sum.items[i]);
        total = (Disc){total.re + term.re, total.im + term.im, total.radius + term.radius};
    }
    return total;
}
