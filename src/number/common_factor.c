#include "number/form.h"
#include "number/tower.h"

/* What is above the line, once a quotient is cleared of fractions and negative powers. */
static Scalar whole_numerator(Field *field, Scalar a)
{
    Sum above = numerator_of(field, a);
    Scalar below = sum_content(field, denominator_of(a));
    Scalar content = scalar_div(field, sum_content(field, above), below);
    Scalar top = scalar_mul(field, scalar_of_sum(field, above),
                            scalar_div(field, gauss_denominator(field, content), below));
    Term lowest = sum_lowest_powers(field, above);
    EACH (power, lowest)
        if (gauss_sign(power->exponent) < 0)
            top = scalar_div(field, top, scalar_of_power(field, *power));
    return top;
}

Scalar common_factor(Field *field, Scalars numbers)
{
    Scalar common = numbers.items[0];
    EACH (number, numbers)
        common = scalar_div(field, common, whole_numerator(field, scalar_div(field, common, *number)));
    return common;
}
