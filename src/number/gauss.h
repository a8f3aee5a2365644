/* Gaussian rationals (a + bi)/d: the scalars that hold no letter, root or exponential, and the
 * coefficients of those that do. Private to src/number.
 *
 * Canonical form: d > 0, gcd(a, b, d) = 1, and the small representation whenever all three fit in it. */
#ifndef ODESHEET_NUMBER_GAUSS_H
#define ODESHEET_NUMBER_GAUSS_H

#include "number/scalar.h"

#include <gmp.h>

/* The first member of whatever a wide scalar points to. */
typedef enum { WIDE_GAUSSIAN, WIDE_QUOTIENT } WideKind;

static inline bool is_small(Scalar a)
{
    return (a.tag & 1) == 0;
}

static inline int64_t small_denominator(Scalar a)
{
    return (int64_t)(a.tag >> 1) + 1;
}

static inline const void *wide_of(Scalar a)
{
    return a.wide - 1;
}

static inline Scalar wide_scalar(const void *representation)
{
    return (Scalar){.wide = (const char *)representation + 1};
}

static inline bool is_gaussian(Scalar a)
{
    return is_small(a) || *(const WideKind *)wide_of(a) == WIDE_GAUSSIAN;
}

static inline bool gauss_is(Scalar a, int32_t value)
{
    return a.tag == 0 && a.re == value && a.im == 0;
}

int64_t integer_gcd(int64_t a, int64_t b);

static inline Scalar small_scalar(int64_t re, int64_t im, int64_t den)
{
    return (Scalar){.re = (int32_t)re, .im = (int32_t)im, .tag = (uintptr_t)(den - 1) << 1};
}

/* These two are (re + im i)/den, for a positive denominator. */
Scalar gauss_in_lowest_terms(Field *field, int64_t re, int64_t im, int64_t den);

/* Sines and cosines bring halves, so most denominators are powers of two, and need no division. */
static inline Scalar gauss_of_integers(Field *field, int64_t re, int64_t im, int64_t den)
{
    int twos = __builtin_ctzll((uint64_t)(re | im | den));
    re >>= twos;
    im >>= twos;
    den >>= twos;
    uint64_t sizes = ((uint64_t)re + (1U << 30)) | ((uint64_t)im + (1U << 30)) | (uint64_t)den;
    bool plain = (sizes >> 31 | (uint64_t)(den & (den - 1))) == 0;
    return plain ? small_scalar(re, im, den) : gauss_in_lowest_terms(field, re, im, den);
}

static inline Scalar small_negated(Scalar a)
{
    return (Scalar){.re = -a.re, .im = -a.im, .tag = a.tag};
}

static inline Scalar small_add(Field *field, Scalar a, Scalar b)
{
    int64_t c = small_denominator(a), d = small_denominator(b);
    return gauss_of_integers(field, a.re * d + b.re * c, a.im * d + b.im * c, c * d);
}

static inline Scalar small_mul(Field *field, Scalar a, Scalar b)
{
    return gauss_of_integers(field, (int64_t)a.re * b.re - (int64_t)a.im * b.im,
                             (int64_t)a.re * b.im + (int64_t)a.im * b.re,
                             small_denominator(a) * small_denominator(b));
}

Scalar gauss_add(Field *field, Scalar a, Scalar b);
Scalar gauss_mul(Field *field, Scalar a, Scalar b);
Scalar gauss_inverse(Field *field, Scalar nonzero);
Scalar gauss_conjugate(Field *field, Scalar a);
Scalar gauss_re(Field *field, Scalar a);
Scalar gauss_im(Field *field, Scalar a);
bool gauss_is_real(Scalar a);

/* The sign of the real part, or of the imaginary part where that is zero. */
int gauss_sign(Scalar a);

int gauss_order_of_big(Scalar a, Scalar b);

/* The sign of a - b, for rationals. */
static inline int gauss_order(Scalar a, Scalar b)
{
    if ((a.tag | b.tag) == 0)
        return (a.re > b.re) - (a.re < b.re);
    if (!is_small(a) || !is_small(b))
        return gauss_order_of_big(a, b);
    int64_t difference = a.re * small_denominator(b) - b.re * small_denominator(a);
    return (difference > 0) - (difference < 0);
}

/* A total order with no meaning, but 0 for equal values. */
int gauss_compare(Scalar a, Scalar b);

Scalar gauss_denominator(Field *field, Scalar a);

/* The greatest positive rational that goes a whole number of times into all four parts. */
Scalar gauss_content(Field *field, Scalar a, Scalar b);

/* These never refuse, so they may be called while GMP or FLINT objects are held. */
void gauss_to_mpq(mpq_t re, mpq_t im, Scalar a);
Scalar gauss_from_mpq(Field *field, const mpq_t real);
Scalar gauss_from_mpz(Field *field, const mpz_t integer);

/* The digits of an integer's absolute value. */
const char *gauss_digits(Field *field, Scalar integer);

#endif
