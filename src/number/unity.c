#include "number/unity.h"

#include "number/primes.h"
#include "number/tower.h"

/* e^(i pi numerator/denominator) */
static Sum turn(Field *field, int unity, int64_t numerator, int64_t denominator)
{
    Power power = power_of(field, unity, scalar_ratio(field, numerator, denominator));
    return numerator_of(field, scalar_of_power(field, power));
}

/* Gauss's sum of e^(2 pi i k^2/p) is √p, or i√p where p is 3 modulo 4. */
static Sum root_in_turns(Field *field, int unity, int prime)
{
    Sum sum = {0};
    for (int64_t k = 0; k < prime; k++)
        sum = sum_add(field, sum, turn(field, unity, 2 * (k * k % prime), prime));
    return prime % 4 == 1 ? sum : sum_scale(field, sum, scalar_negate(field, SCALAR_I));
}

static Sum without_square_root(Field *field, Sum sum, int unity, int prime)
{
    int root = tower_index(field, GENERATOR_PRIME, NULL, scalar_integer(prime));
    Scalar half = scalar_ratio(field, 1, 2);
    Terms plain = {0}, rooted = {0};
    EACH (term, sum)
        if (same_form(term_power(*term, root).exponent, half))
            PUSH(field->arena, rooted, term_without(field, *term, root));
        else
            PUSH(field->arena, plain, *term);
    if (rooted.count == 0)
        return sum;
    return sum_add(field, sum_collect(field, plain),
                   sum_mul(field, sum_collect(field, rooted), root_in_turns(field, unity, prime)));
}

/* Takes whole twelfths out of each angle as radicals, which leaves it between 0 and pi/12. */
static Sum within_a_twelfth(Field *field, Sum sum, int unity)
{
    Terms terms = {0};
    EACH (term, sum) {
        Power power = term_power(*term, unity);
        int64_t top = 12 * (int64_t)power_top(power), bottom = power_bottom(power);
        int64_t left = (top % bottom + bottom) % bottom;
        Term rest = term_without(field, *term, unity);
        Sum radicals = numerator_of(field, root_of_unity(field, (int)((top - left) / bottom)));
        Sum product =
            sum_mul(field, sum_mul(field, (Sum){&rest, 1}, radicals), turn(field, unity, left, 12 * bottom));
        EACH (part, product)
            PUSH(field->arena, terms, *part);
    }
    return sum_collect(field, terms);
}

static Scalar common_denominator(Field *field, Sum sum, int unity)
{
    Scalar step = SCALAR_ONE;
    EACH (term, sum)
        step = gauss_content(field, step, term_power(*term, unity).exponent);
    return gauss_denominator(field, step);
}

/* Angles below pi/12 whose denominators have no primes but 2 and 3 are independent over the radicals. Another
 * prime p brings the one relation that the pth roots of unity add up to zero. Multiplying by e^(2 pi i/p) -
 * 1, which is not zero, makes that sum cancel term by term. */
bool vanishes_by_unity(Field *field, Sum sum, int unity)
{
    if (!sum_mentions(sum, unity))
        return false;
    PrimePowers primes = prime_powers(field, common_denominator(field, sum, unity));
    EACH (power, primes) {
        int prime;
        if (!scalar_to_integer(power->prime, &prime) || prime <= 3)
            continue;
        Sum step = sum_add(field, turn(field, unity, 2, prime), numerator_of(field, scalar_integer(-1)));
        sum = sum_mul(field, without_square_root(field, sum, unity, prime), step);
    }
    return within_a_twelfth(field, sum, unity).count == 0;
}
