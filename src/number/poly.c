#include "number/poly.h"

#include "number/gauss.h"

static inline Scalar *room_for(Field *field, int count)
{
    if (count > POLY_DEGREE_LIMIT + 1)
        work_refuse(field->work, (Span){0}, NULL, "this needs a polynomial past the limit of degree %d",
                    POLY_DEGREE_LIMIT);
    work_spend(field->work, count);
    return arena_take(field->arena, sizeof(Scalar) * (size_t)count);
}

static Scalar *zeros(Field *field, int count)
{
    return memset(room_for(field, count), 0, sizeof(Scalar) * (size_t)count);
}

/* Takes over an array of the arena. */
static inline Poly trimmed(Field *field, const Scalar *coefficients, int count)
{
    while (count > 0 && scalar_is_zero(field, coefficients[count - 1]))
        count--;
    return (Poly){coefficients, count};
}

/* Below 2^20 if each of the three integers of a small scalar is within 2^19 of zero. */
static inline uint64_t short_bits(Scalar a)
{
    return ((uint32_t)a.re + (1U << 19)) | ((uint32_t)a.im + (1U << 19)) | a.tag;
}

/* a + bc. The most that is multiplied is 20 bits three times over, so nothing overflows. */
static inline Scalar plus_product(Field *field, Scalar a, Scalar b, Scalar c)
{
    if (((short_bits(a) | short_bits(b) | short_bits(c)) >> 20 | ((a.tag | b.tag | c.tag) & 1)) != 0)
        return scalar_add(field, a, scalar_mul(field, b, c));
    int64_t own = small_denominator(a), others = small_denominator(b) * small_denominator(c);
    int64_t re = (int64_t)b.re * c.re - (int64_t)b.im * c.im,
            im = (int64_t)b.re * c.im + (int64_t)b.im * c.re;
    return gauss_of_integers(field, a.re * others + re * own, a.im * others + im * own, own * others);
}

Poly poly_of(Field *field, const Scalar *coefficients, int count)
{
    return trimmed(field, arena_copy(field->arena, coefficients, sizeof(Scalar) * (size_t)count), count);
}

Poly poly_monomial(Field *field, Scalar coefficient, int power)
{
    Scalar *coefficients = room_for(field, power + 1);
    for (int i = 0; i <= power; i++)
        coefficients[i] = i == power ? coefficient : SCALAR_ZERO;
    return trimmed(field, coefficients, power + 1);
}

Poly poly_linear(Field *field, Scalar root)
{
    return poly_of(field, (Scalar[]){scalar_negate(field, root), SCALAR_ONE}, 2);
}

int poly_lowest_power(Field *field, Poly p)
{
    int power = 0;
    while (power < p.count && scalar_is_zero(field, p.items[power]))
        power++;
    return power;
}

int poly_term_count(Field *field, Poly p)
{
    int count = 0;
    EACH (coefficient, p)
        count += !scalar_is_zero(field, *coefficient);
    return count;
}

unsigned poly_holds(const Field *field, Poly p)
{
    unsigned holds = 0;
    EACH (coefficient, p)
        holds |= scalar_holds(field, *coefficient);
    return holds;
}

bool poly_equal(Field *field, Poly a, Poly b)
{
    for (int i = 0; i < a.count && a.count == b.count; i++)
        if (!scalar_equal(field, a.items[i], b.items[i]))
            return false;
    return a.count == b.count;
}

Poly poly_add(Field *field, Poly a, Poly b)
{
    if (poly_is_zero(a) || poly_is_zero(b))
        return poly_is_zero(a) ? b : a;
    Poly longer = a.count > b.count ? a : b;
    int shared = a.count + b.count - longer.count;
    Scalar *result = room_for(field, longer.count);
    for (int i = 0; i < longer.count; i++)
        result[i] = i < shared ? scalar_add(field, a.items[i], b.items[i]) : longer.items[i];
    return trimmed(field, result, longer.count);
}

Poly poly_sub(Field *field, Poly a, Poly b)
{
    if (poly_is_zero(b))
        return a;
    int count = a.count > b.count ? a.count : b.count;
    Scalar *result = room_for(field, count);
    for (int i = 0; i < count; i++)
        result[i] = scalar_sub(field, poly_coefficient(a, i), poly_coefficient(b, i));
    return trimmed(field, result, count);
}

Poly poly_add_multiple(Field *field, Poly a, Scalar factor, Poly b)
{
    if (poly_is_zero(a))
        return poly_scale(field, b, factor);
    if (poly_is_zero(b) || scalar_is_zero(field, factor))
        return a;
    int count = a.count > b.count ? a.count : b.count;
    Scalar *result = room_for(field, count);
    for (int i = 0; i < count; i++)
        result[i] =
            i < b.count ? plus_product(field, poly_coefficient(a, i), factor, b.items[i]) : a.items[i];
    return trimmed(field, result, count);
}

Poly poly_mul(Field *field, Poly a, Poly b)
{
    if (a.count < 2 || b.count < 2)
        return a.count < 2 ? poly_scale(field, b, poly_leading(a)) : poly_scale(field, a, poly_leading(b));
    Scalar *result = zeros(field, a.count + b.count - 1);
    work_spend(field->work, (int64_t)a.count * b.count);
    for (int i = 0; i < a.count; i++)
        for (int j = 0; j < b.count; j++)
            result[i + j] = plus_product(field, result[i + j], a.items[i], b.items[j]);
    return (Poly){result, a.count + b.count - 1};
}

Poly poly_scale(Field *field, Poly p, Scalar factor)
{
    if (poly_is_zero(p) || scalar_is_zero(field, factor))
        return (Poly){0};
    if (both_small_integers(factor, SCALAR_ONE) && factor.re == 1)
        return p;
    Scalar *result = room_for(field, p.count);
    for (int i = 0; i < p.count; i++)
        result[i] = is_small(p.items[i]) && is_small(factor) ? small_mul(field, p.items[i], factor)
                                                             : general_mul(field, p.items[i], factor);
    return (Poly){result, p.count};
}

Poly poly_pow(Field *field, Poly p, int exponent)
{
    if (poly_term_count(field, p) < 2 && (p.count < 2 || exponent <= POLY_DEGREE_LIMIT))
        return poly_monomial(field, scalar_pow(field, poly_leading(p), exponent),
                             p.count ? poly_degree(p) * exponent : 0);
    Poly result = poly_monomial(field, SCALAR_ONE, 0);
    while (exponent-- > 0)
        result = poly_mul(field, result, p);
    return result;
}

Poly poly_map(Field *field, Poly p, Scalar (*map)(Field *, Scalar))
{
    Scalar *result = room_for(field, p.count);
    for (int i = 0; i < p.count; i++)
        result[i] = map(field, p.items[i]);
    return trimmed(field, result, p.count);
}

Poly poly_monic(Field *field, Poly p)
{
    return poly_scale(field, p, scalar_div(field, SCALAR_ONE, poly_leading(p)));
}

Poly poly_raise(Field *field, Poly p, int places)
{
    if (poly_is_zero(p) || p.count + places <= 0)
        return (Poly){0};
    Scalar *result = room_for(field, p.count + places);
    for (int i = 0; i < p.count + places; i++)
        result[i] = poly_coefficient(p, i - places);
    return (Poly){result, p.count + places};
}

Poly poly_divide(Field *field, Poly dividend, Poly divisor, Poly *remainder)
{
    Poly quotient = {0};
    while (dividend.count >= divisor.count) {
        Scalar ratio = scalar_div(field, poly_leading(dividend), poly_leading(divisor));
        int power = dividend.count - divisor.count;
        quotient = poly_add(field, quotient, poly_monomial(field, ratio, power));
        dividend = poly_sub(field, dividend, poly_raise(field, poly_scale(field, divisor, ratio), power));
    }
    if (remainder)
        *remainder = dividend;
    return quotient;
}

Poly poly_gcd(Field *field, Poly a, Poly b)
{
    while (!poly_is_zero(b)) {
        Poly remainder;
        poly_divide(field, a, poly_monic(field, b), &remainder);
        a = b;
        b = remainder;
    }
    return poly_monic(field, a);
}

Poly poly_derivative(Field *field, Poly p)
{
    if (p.count < 2)
        return (Poly){0};
    Scalar *result = room_for(field, p.count - 1);
    for (int i = 1; i < p.count; i++)
        result[i - 1] = scalar_mul(field, p.items[i], scalar_integer(i));
    return (Poly){result, p.count - 1};
}

Poly poly_derivative_plus(Field *field, Poly p, Scalar multiple)
{
    Scalar *result = room_for(field, p.count);
    for (int i = 0; i < p.count; i++) {
        Scalar lowered =
            i + 1 < p.count ? scalar_mul(field, p.items[i + 1], scalar_integer(i + 1)) : SCALAR_ZERO;
        result[i] = plus_product(field, lowered, multiple, p.items[i]);
    }
    return trimmed(field, result, p.count);
}

Poly poly_integral(Field *field, Poly p)
{
    Scalar *result = zeros(field, p.count + 1);
    for (int i = 0; i < p.count; i++)
        result[i + 1] = scalar_div(field, p.items[i], scalar_integer(i + 1));
    return trimmed(field, result, p.count + 1);
}

Scalar poly_at(Field *field, Poly p, Scalar point)
{
    work_spend(field->work, p.count);
    Scalar value = SCALAR_ZERO;
    for (int i = p.count - 1; i >= 0; i--)
        value = plus_product(field, p.items[i], value, point);
    return value;
}

/* p(x + by), by Horner's rule in place. */
static Poly translated(Field *field, Poly p, Scalar by)
{
    Scalar *result = memcpy(room_for(field, p.count), p.items, sizeof(Scalar) * (size_t)p.count);
    work_spend(field->work, (int64_t)p.count * p.count);
    for (int done = 0; done < p.count; done++)
        for (int i = p.count - 2; i >= done; i--)
            result[i] = plus_product(field, result[i], result[i + 1], by);
    return (Poly){result, p.count};
}

Poly poly_compose(Field *field, Poly outer, Poly inner)
{
    if (outer.count && inner.count == 2 && gauss_is(inner.items[1], 1))
        return translated(field, outer, inner.items[0]);
    Poly result = {0};
    for (int i = outer.count - 1; i >= 0; i--)
        result = poly_add(field, poly_mul(field, result, inner), poly_monomial(field, outer.items[i], 0));
    return result;
}

/* Divides by the indeterminate less the point, in place, for as long as nothing is left over. */
int poly_multiplicity(Field *field, Poly p, Scalar point)
{
    Scalar *rest = arena_copy(field->arena, p.items, sizeof(Scalar) * (size_t)p.count);
    int multiplicity = 0;
    for (; multiplicity < p.count; multiplicity++) {
        work_spend(field->work, p.count);
        for (int i = p.count - 2; i >= multiplicity; i--)
            rest[i] = plus_product(field, rest[i], rest[i + 1], point);
        if (!scalar_is_zero(field, rest[multiplicity]))
            break;
    }
    return multiplicity;
}

Poly poly_in(Field *field, Scalar a, Scalar symbol)
{
    int count = scalar_degree(field, a, symbol) + 1;
    Scalar *result = room_for(field, count);
    for (int i = 0; i < count; i++)
        result[i] = scalar_coefficient(field, a, symbol, i);
    return trimmed(field, result, count);
}

Scalar binomial_power(Field *field, Poly binomial)
{
    return scalar_negate(field, scalar_div(field, binomial.items[0], poly_leading(binomial)));
}
