#include "number/sample.h"

#include "base/random.h"
#include "number/ball.h"
#include "number/rough.h"

#include <math.h>

/* Between 1 and 2, with so many random bits that it meets no equation by chance. */
static double random_mantissa(Random *random)
{
    return 1 + (double)(random_next(random) >> 12) * 0x1p-52;
}

double first_sample(int generator)
{
    return random_mantissa(&(Random){(uint64_t)generator});
}

typedef struct {
    Sign sign;     /* SIGN_UNKNOWN if the ball holds zero */
    double middle; /* of its real part */
} Estimate;

static Estimate estimate(Field *field, Scalar a, slong precision)
{
    acb_t ball;
    acb_init(ball);
    ball_at_sample(ball, field, a, precision);
    Estimate found = {acb_contains_zero(ball)              ? SIGN_UNKNOWN
                      : arb_is_negative(acb_realref(ball)) ? SIGN_NEGATIVE
                                                           : SIGN_POSITIVE,
                      arf_get_d(arb_midref(acb_realref(ball)), ARF_RND_NEAR)};
    acb_clear(ball);
    /* The ball has counted its work, but could not refuse while it was held. */
    work_spend(field->work, 0);
    return found;
}

Sign rough_sign_at_sample(Field *field, Sum sum)
{
    Disc disc = disc_at_sample(field, sum);
    if (fabs(disc.re) > disc.radius)
        return disc.re < 0 ? SIGN_NEGATIVE : SIGN_POSITIVE;
    return estimate(field, scalar_of_sum(field, sum), FIRST_PRECISION).sign;
}

/* They are positive, even where the exponent holds an integral, which has no value at the sample. */
static Sum without_common_exponentials(Field *field, Sum sum)
{
    Term lowest = sum_lowest_powers(field, sum), common = lowest;
    EACH (power, lowest)
        if (generator_at(field, power->generator)->kind != GENERATOR_EXP)
            common = term_without(field, common, power->generator);
    return sum_mul(field, sum, term_inverse(field, common));
}

Sign sign_at_sample(Field *field, Sum sum)
{
    Sign sign = rough_sign_at_sample(field, sum);
    if (sign == SIGN_UNKNOWN && sum_holds(field, sum) & HOLDS_FUNCTION)
        sum = without_common_exponentials(field, sum);
    for (slong precision = (slong)4 * FIRST_PRECISION; precision <= LAST_PRECISION && sign == SIGN_UNKNOWN;
         precision *= 4)
        sign = estimate(field, scalar_of_sum(field, sum), precision).sign;
    return sign;
}

static bool meets_assumptions(Field *field)
{
    EACH (positive, field->tower->positive)
        if (estimate(field, *positive, FIRST_PRECISION).sign != SIGN_POSITIVE)
            return false;
    return true;
}

/* Scales the letters by small powers of one factor, which can follow a narrow region such as c^2 ≈ 4mk. The
 * factor is as often bold as fine. Now and then a letter of either sign changes it. */
static void stir(Field *field, Random *random)
{
    int size = random_below(random, 2) ? random_between(random, -3, 4) : random_between(random, -30, -4);
    double factor = 1 + ldexp(random_mantissa(random), size);
    factor = random_below(random, 2) ? factor : 1 / factor;
    const double scales[] = {1, 1, factor, factor, 1 / factor, factor * factor};
    EACH (generator, field->tower->generators) {
        if (generator->kind != GENERATOR_LETTER)
            continue;
        double moved = generator->sample * scales[random_below(random, COUNT_OF(scales))];
        if (generator->either_sign && random_below(random, 4) == 0)
            moved = -moved;
        generator->sample = fabs(moved) > 1e-100 && fabs(moved) < 1e100 ? moved : generator->sample;
    }
}

/* The positive terms over the negative ones. Their difference could be brought near zero by making every
 * letter tiny, which leads nowhere. */
static double balance(Field *field, Sum sum)
{
    double above = 1e-200, below = 0;
    EACH (term, sum) {
        double value = estimate(field, scalar_of_sum(field, (Sum){term, 1}), FIRST_PRECISION).middle;
        *(value > 0 ? &above : &below) += fabs(value);
    }
    return below > 0 ? above / below : INFINITY;
}

/* A random walk that stays within the earlier assumptions, and never lowers the balance. */
void move_sample(Field *field, Sum wanted)
{
    enum { MOST_STEPS = 4000 };
    Tower *tower = field->tower;
    Random random = {0};
    double best = balance(field, wanted);
    double *before = NEW_ARRAY(field->arena, double, tower->generators.count);
    for (int step = 0; rough_sign_at_sample(field, wanted) != SIGN_POSITIVE; step++) {
        if (step == MOST_STEPS)
            work_refuse(field->work, (Span){0}, "See that the assumptions do not contradict each other.",
                        "no values of the letters were found that meet all the assumptions");
        for (int i = 0; i < tower->generators.count; i++)
            before[i] = tower->generators.items[i].sample;
        stir(field, &random);
        double next = balance(field, wanted);
        if (next >= best && meets_assumptions(field))
            best = next;
        else
            for (int i = 0; i < tower->generators.count; i++)
                tower->generators.items[i].sample = before[i];
    }
}
