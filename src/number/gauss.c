#include "number/gauss.h"

#include <stdlib.h>

enum { LIMB_LIMIT = 4000, PARTS = 3 };

typedef struct {
    const mp_limb_t *limbs;
    mp_size_t size; /* negative for a negative number */
} Integer;

/* Real part, imaginary part, denominator. */
typedef struct {
    WideKind kind;
    Integer parts[PARTS];
} Big;

/* A read-only GMP view of either representation. It needs no clearing, and must not be copied. */
typedef struct {
    mpz_t re, im, den;
    mp_limb_t small[PARTS];
} View;

static void view(View *out, Scalar a)
{
    *out = (View){0};
    mpz_ptr parts[] = {out->re, out->im, out->den};
    int64_t values[] = {a.re, a.im, is_small(a) ? small_denominator(a) : 0};
    for (int i = 0; i < PARTS; i++) {
        out->small[i] = (mp_limb_t)llabs(values[i]);
        Integer part = is_small(a) ? (Integer){&out->small[i], values[i] < 0 ? -1 : 1}
                                   : ((const Big *)wide_of(a))->parts[i];
        mpz_roinit_n(parts[i], part.limbs, part.size);
    }
}

/* Reduces, copies into the arena, and clears the three integers. */
static Scalar adopt(Field *field, mpz_t re, mpz_t im, mpz_t den)
{
    mpz_ptr parts[] = {re, im, den};
    mpz_t common;
    mpz_init(common);
    mpz_gcd(common, re, den);
    mpz_gcd(common, common, im);
    bool fits = true;
    for (int i = 0; i < PARTS; i++) {
        mpz_divexact(parts[i], parts[i], common);
        fits = fits && mpz_sizeinbase(parts[i], 2) <= 31;
    }
    Scalar result;
    if (fits) {
        result = small_scalar(mpz_get_si(re), mpz_get_si(im), mpz_get_si(den));
    } else {
        Big *big = NEW(field->arena, Big);
        for (int i = 0; i < PARTS; i++) {
            size_t size = mpz_size(parts[i]);
            mp_limb_t *limbs = NEW_ARRAY(field->arena, mp_limb_t, size);
            memcpy(limbs, mpz_limbs_read(parts[i]), size * sizeof *limbs);
            big->parts[i] = (Integer){limbs, mpz_sgn(parts[i]) * (mp_size_t)size};
        }
        result = wide_scalar(big);
    }
    mpz_clears(common, re, im, den, NULL);
    return result;
}

int64_t integer_gcd(int64_t a, int64_t b)
{
    uint64_t u = (uint64_t)llabs(a), v = (uint64_t)llabs(b);
    if (u == 0 || v == 0)
        return (int64_t)(u | v);
    int twos = __builtin_ctzll(u | v);
    u >>= __builtin_ctzll(u);
    while (v != 0 && u != 1) {
        v >>= __builtin_ctzll(v);
        uint64_t least = u < v ? u : v;
        v = u < v ? v - u : u - v;
        u = least;
    }
    return (int64_t)(u << twos);
}

static void init_from_int64(mpz_t out, int64_t value)
{
    uint64_t size = (uint64_t)llabs(value);
    mpz_init(out);
    mpz_import(out, 1, 1, sizeof size, 0, 0, &size);
    if (value < 0)
        mpz_neg(out, out);
}

Scalar gauss_in_lowest_terms(Field *field, int64_t re, int64_t im, int64_t den)
{
    int64_t common = integer_gcd(den, re);
    common = common > 1 && im != 0 ? integer_gcd(common, im) : common;
    if (common > 1) {
        re /= common;
        im /= common;
        den /= common;
    }
    if ((llabs(re) | llabs(im) | den) <= INT32_MAX)
        return small_scalar(re, im, den);
    mpz_t big_re, big_im, big_den;
    init_from_int64(big_re, re);
    init_from_int64(big_im, im);
    init_from_int64(big_den, den);
    return adopt(field, big_re, big_im, big_den);
}

/* Charges for an operation on big numbers before any memory is taken for it. */
static void view_operands(Field *field, View *x, View *y, Scalar a, Scalar b)
{
    view(x, a);
    view(y, b);
    int64_t limbs = (int64_t)(mpz_size(x->re) + mpz_size(x->im) + mpz_size(x->den) + mpz_size(y->re) +
                              mpz_size(y->im) + mpz_size(y->den));
    if (limbs > (int64_t)4 * LIMB_LIMIT)
        work_refuse_size(field->work);
    work_spend(field->work, 12 + limbs + limbs * limbs / 400);
}

OUT_OF_LINE static Scalar big_sum(Field *field, Scalar a, Scalar b)
{
    View x, y;
    view_operands(field, &x, &y, a, b);
    mpz_t re, im, den;
    mpz_inits(re, im, den, NULL);
    mpz_mul(re, x.re, y.den);
    mpz_addmul(re, y.re, x.den);
    mpz_mul(im, x.im, y.den);
    mpz_addmul(im, y.im, x.den);
    mpz_mul(den, x.den, y.den);
    return adopt(field, re, im, den);
}

Scalar gauss_add(Field *field, Scalar a, Scalar b)
{
    if (!is_small(a) || !is_small(b))
        return gauss_is(a, 0) ? b : gauss_is(b, 0) ? a : big_sum(field, a, b);
    return small_add(field, a, b);
}

OUT_OF_LINE static Scalar big_product(Field *field, Scalar a, Scalar b)
{
    View x, y;
    view_operands(field, &x, &y, a, b);
    mpz_t re, im, den;
    mpz_inits(re, im, den, NULL);
    mpz_mul(re, x.re, y.re);
    mpz_submul(re, x.im, y.im);
    mpz_mul(im, x.re, y.im);
    mpz_addmul(im, x.im, y.re);
    mpz_mul(den, x.den, y.den);
    return adopt(field, re, im, den);
}

Scalar gauss_mul(Field *field, Scalar a, Scalar b)
{
    if (!is_small(a) || !is_small(b))
        return gauss_is(a, 1) ? b : gauss_is(b, 1) ? a : big_product(field, a, b);
    return small_mul(field, a, b);
}

Scalar gauss_inverse(Field *field, Scalar nonzero)
{
    if (is_small(nonzero)) {
        int64_t re = nonzero.re, im = nonzero.im, den = small_denominator(nonzero);
        if (im == 0)
            return small_scalar(re < 0 ? -den : den, 0, llabs(re));
        return gauss_of_integers(field, re * den, -im * den, re * re + im * im);
    }
    View x, y;
    view_operands(field, &x, &y, nonzero, nonzero);
    mpz_t re, im, den;
    mpz_inits(re, im, den, NULL);
    mpz_mul(re, x.re, x.den);
    mpz_submul(im, x.im, x.den);
    mpz_mul(den, x.re, x.re);
    mpz_addmul(den, x.im, x.im);
    return adopt(field, re, im, den);
}

Scalar gauss_conjugate(Field *field, Scalar a)
{
    if (is_small(a)) {
        a.im = -a.im;
        return a;
    }
    Big *big = arena_copy(field->arena, wide_of(a), sizeof *big);
    big->parts[1].size = -big->parts[1].size;
    return wide_scalar(big);
}

static Scalar ratio_of(Field *field, mpz_srcptr numerator, mpz_srcptr denominator)
{
    mpz_t re, im, den;
    mpz_init_set(re, numerator);
    mpz_init(im);
    mpz_init_set(den, denominator);
    return adopt(field, re, im, den);
}

Scalar gauss_re(Field *field, Scalar a)
{
    if (gauss_is_real(a))
        return a;
    if (is_small(a))
        return gauss_of_integers(field, a.re, 0, small_denominator(a));
    View x;
    view(&x, a);
    return ratio_of(field, x.re, x.den);
}

Scalar gauss_im(Field *field, Scalar a)
{
    if (is_small(a))
        return gauss_of_integers(field, a.im, 0, small_denominator(a));
    View x;
    view(&x, a);
    return ratio_of(field, x.im, x.den);
}

bool gauss_is_real(Scalar a)
{
    return is_small(a) ? a.im == 0 : ((const Big *)wide_of(a))->parts[1].size == 0;
}

int gauss_sign(Scalar a)
{
    const Big *big = is_small(a) ? NULL : wide_of(a);
    long re = big ? big->parts[0].size : a.re, im = big ? big->parts[1].size : a.im;
    long first = re ? re : im;
    return (first > 0) - (first < 0);
}

int gauss_order_of_big(Scalar a, Scalar b)
{
    View x, y;
    view(&x, a);
    view(&y, b);
    mpz_t cross;
    mpz_init(cross);
    mpz_mul(cross, x.re, y.den);
    mpz_submul(cross, y.re, x.den);
    int order = mpz_sgn(cross);
    mpz_clear(cross);
    return order;
}

int gauss_compare(Scalar a, Scalar b)
{
    if (is_small(a) && is_small(b))
        return a.tag != b.tag ? (a.tag > b.tag) - (a.tag < b.tag)
               : a.re != b.re ? (a.re > b.re) - (a.re < b.re)
                              : (a.im > b.im) - (a.im < b.im);
    View x, y;
    view(&x, a);
    view(&y, b);
    int order = mpz_cmp(x.den, y.den);
    order = order ? order : mpz_cmp(x.re, y.re);
    return order ? order : mpz_cmp(x.im, y.im);
}

Scalar gauss_denominator(Field *field, Scalar a)
{
    if (is_small(a))
        return small_scalar(small_denominator(a), 0, 1);
    View x;
    view(&x, a);
    return gauss_from_mpz(field, x.den);
}

Scalar gauss_content(Field *field, Scalar a, Scalar b)
{
    if (is_small(a) && is_small(b)) {
        int64_t c = small_denominator(a), d = small_denominator(b);
        work_spend(field->work, 12);
        return gauss_of_integers(field, integer_gcd(integer_gcd(a.re, a.im), integer_gcd(b.re, b.im)), 0,
                                 c / integer_gcd(c, d) * d);
    }
    View x, y;
    view_operands(field, &x, &y, a, b);
    mpz_t re, im, den;
    mpz_inits(re, im, den, NULL);
    mpz_gcd(re, x.re, x.im);
    mpz_gcd(re, re, y.re);
    mpz_gcd(re, re, y.im);
    mpz_lcm(den, x.den, y.den);
    return adopt(field, re, im, den);
}

void gauss_to_mpq(mpq_t re, mpq_t im, Scalar a)
{
    View x;
    view(&x, a);
    mpq_set_num(re, x.re);
    mpq_set_den(re, x.den);
    mpq_canonicalize(re);
    mpq_set_num(im, x.im);
    mpq_set_den(im, x.den);
    mpq_canonicalize(im);
}

Scalar gauss_from_mpq(Field *field, const mpq_t real)
{
    return ratio_of(field, mpq_numref(real), mpq_denref(real));
}

Scalar gauss_from_mpz(Field *field, const mpz_t integer)
{
    View one;
    view(&one, SCALAR_ONE);
    return ratio_of(field, integer, one.den);
}

const char *gauss_digits(Field *field, Scalar integer)
{
    View x;
    view(&x, integer);
    char *digits = mpz_get_str(arena_take(field->arena, mpz_sizeinbase(x.re, 10) + 2), 10, x.re);
    return digits + (digits[0] == '-');
}

Scalar scalar_ratio(Field *field, int64_t numerator, int64_t denominator)
{
    return denominator < 0 ? gauss_of_integers(field, -numerator, 0, -denominator)
                           : gauss_of_integers(field, numerator, 0, denominator);
}

static Scalar long_decimal(Field *field, const char *digits)
{
    work_spend(field->work, (int64_t)strlen(digits));
    char *bare = arena_string(field->arena, digits, strlen(digits));
    char *point = strchr(bare, '.');
    size_t places = point ? strlen(point + 1) : 0;
    if (point)
        memmove(point, point + 1, places + 1);
    mpz_t re, im, den;
    mpz_inits(re, im, den, NULL);
    mpz_set_str(re, bare, 10);
    mpz_ui_pow_ui(den, 10, places);
    return adopt(field, re, im, den);
}

Scalar general_decimal(Field *field, const char *digits)
{
    int64_t numerator = 0, denominator = 0;
    for (const char *at = digits; *at; at++) {
        if (at - digits == 18)
            return long_decimal(field, digits);
        numerator = *at == '.' ? numerator : 10 * numerator + (*at - '0');
        denominator = *at == '.' ? 1 : 10 * denominator;
    }
    return gauss_of_integers(field, numerator, 0, denominator ? denominator : 1);
}

bool scalar_is_rational(Scalar a)
{
    return is_gaussian(a) && gauss_is_real(a);
}

bool scalar_to_ratio(Scalar a, int *numerator, int *denominator)
{
    if (!is_small(a) || a.im != 0)
        return false;
    *numerator = a.re;
    *denominator = (int)small_denominator(a);
    return true;
}

bool scalar_to_integer(Scalar a, int *integer)
{
    int denominator;
    return scalar_to_ratio(a, integer, &denominator) && denominator == 1;
}
