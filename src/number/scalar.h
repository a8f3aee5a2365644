/* Exact complex numbers, with square roots, pi, exponentials, logarithms and letters among them.
 *
 * A Scalar is an immutable value whose larger parts live in the arena of its Field; a zeroed one is 0. A
 * field belongs to one problem, and any call may refuse through its Work: on a division by zero, on a
 * question that it cannot decide, or when the problem's allowance is spent. */
#ifndef ODESHEET_NUMBER_SCALAR_H
#define ODESHEET_NUMBER_SCALAR_H

#include "base/work.h"

typedef struct Tower Tower;

/* A bit for each letter whose sign was used, for each that was only taken not to be zero, and for each
 * assumption that was used. See number/reliance.h. */
typedef struct {
    uint64_t signs, nonzero, facts;
} Reliance;

typedef struct {
    Work *work;
    Arena *arena;
    bool decimals;  /* fractions that end are written as decimals */
    bool writes_j;  /* for the imaginary unit, where i is a current */
    bool unnoted;   /* some letters only stand in for other numbers, so no divisor is noted */
    bool undecided; /* a number has been refused for looking like zero */
    bool discrete;  /* the variable is a whole number: see calculus/sequence.h */
    int lag;        /* then operators on the unknown start from its term this many places back */
    Tower *tower;   /* the letters, roots and exponentials met so far */
    Reliance relied;
    const char
        *deciding[2]; /* after a refusal for want of a case, the two sides whose order would decide it */
} Field;

Field *field_new(Work *work);

/* Runs a task that only finds something out, then forgets every value that it made. */
void field_scratch(Field *field, void (*task)(void *data), void *data);

/* Frees the arithmetic libraries' caches for this thread. Call it as a thread ends. */
void number_end_thread(void);

/* The fields are private to src/number. A small value is (re + im i)/d in lowest terms, and `tag` is
 * 2(d - 1). Any other value has an odd tag, and `wide` points one byte past its representation. */
typedef struct {
    int32_t re, im;
    union {
        uintptr_t tag;
        const char *wide;
    };
} Scalar;

typedef LIST(Scalar) Scalars;

typedef enum { SIGN_NEGATIVE = -1, SIGN_ZERO, SIGN_POSITIVE, SIGN_UNKNOWN } Sign;

static inline Scalar scalar_integer(int32_t value)
{
    return (Scalar){.re = value};
}

#define SCALAR_ZERO scalar_integer(0)
#define SCALAR_ONE scalar_integer(1)
#define SCALAR_I ((Scalar){.im = 1})

Scalar scalar_ratio(Field *field, int64_t numerator, int64_t denominator);

Scalar general_decimal(Field *field, const char *digits);

/* Digits with at most one point. */
static inline Scalar scalar_decimal(Field *field, const char *digits)
{
    return digits[1] ? general_decimal(field, digits) : scalar_integer(digits[0] - '0');
}

Scalar scalar_pi(Field *field);

/* A letter of the problem: positive, and in general position. The same name gives the same letter. */
Scalar scalar_letter(Field *field, const char *name);

/* A letter that is assumed negative. It must be made before any other use of the name. */
Scalar scalar_negative_letter(Field *field, const char *name);

/* A letter of either sign. Likewise. */
Scalar scalar_real_letter(Field *field, const char *name);

/* A real constant of either sign that is yet to be found, such as c_1. */
Scalar scalar_unknown(Field *field, const char *name);

/* Most numbers in a textbook are small integers, so that case is written out here for the compiler to
 * inline. The `general_` functions take all the others. */
Scalar general_add(Field *field, Scalar a, Scalar b);
Scalar general_mul(Field *field, Scalar a, Scalar b);
bool general_is_zero(Field *field, Scalar a);
bool general_equal(Field *field, Scalar a, Scalar b);

static inline bool both_small_integers(Scalar a, Scalar b)
{
    return (a.tag | b.tag) == 0 && (a.im | b.im) == 0;
}

static inline bool fits_small(int64_t value)
{
    return value >= -INT32_MAX && value <= INT32_MAX;
}

static inline Scalar scalar_add(Field *field, Scalar a, Scalar b)
{
    int64_t sum = (int64_t)a.re + b.re;
    return both_small_integers(a, b) && fits_small(sum) ? scalar_integer((int32_t)sum)
                                                        : general_add(field, a, b);
}

static inline Scalar scalar_mul(Field *field, Scalar a, Scalar b)
{
    int64_t product = (int64_t)a.re * b.re;
    return both_small_integers(a, b) && fits_small(product) ? scalar_integer((int32_t)product)
                                                            : general_mul(field, a, b);
}

Scalar scalar_sub(Field *field, Scalar a, Scalar b);
Scalar scalar_div(Field *field, Scalar a, Scalar b);
Scalar scalar_negate(Field *field, Scalar a);
Scalar scalar_pow(Field *field, Scalar base, int exponent);
Scalar scalar_conjugate(Field *field, Scalar a);
Scalar scalar_re(Field *field, Scalar a);
Scalar scalar_im(Field *field, Scalar a);

/* Proved either way, or refused. Zero means zero for all the values that letters and unknowns may take. */
static inline bool scalar_is_zero(Field *field, Scalar a)
{
    return a.tag % 2 == 0 ? (a.re | a.im) == 0 : general_is_zero(field, a);
}

static inline bool scalar_equal(Field *field, Scalar a, Scalar b)
{
    return (a.tag | b.tag) % 2 == 0 ? (a.re == b.re) & (a.im == b.im) & (a.tag == b.tag)
                                    : general_equal(field, a, b);
}

bool scalar_is_real(Field *field, Scalar a);

/* The sign for all values in general position that the assumptions allow, so (a - b)^2 is positive. Unknown
 * for what is not real. */
Sign scalar_sign(Field *field, Scalar a);

/* For a real number with no unknown. Refuses if no letters are found that meet all the assumptions. */
void field_assume_positive(Field *field, Scalar a);

bool scalar_is_rational(Scalar a);

/* False unless it is a rational whose terms fit in 31 bits. */
bool scalar_to_ratio(Scalar a, int *numerator, int *denominator);
bool scalar_to_integer(Scalar a, int *integer);

typedef enum {
    HOLDS_LETTER = 1,
    HOLDS_UNKNOWN = 2,
    HOLDS_SURD = 4,
    HOLDS_EXPONENTIAL = 8,     /* sines and cosines too */
    HOLDS_TRANSCENDENTAL = 16, /* pi, a logarithm or an arctangent */
    HOLDS_NAMED_ROOT = 32,
    HOLDS_ROOT_OF_UNITY = 64, /* one with no radicals here, as in cos(pi/7) */
    HOLDS_FUNCTION = 128,     /* the variable or an unknown function: see number/function.h */
} Holds;

enum { HOLDS_VARIABLE = HOLDS_LETTER | HOLDS_UNKNOWN };

/* The Holds bits of all that the value is made of. */
unsigned scalar_holds(const Field *field, Scalar a);

/* The coefficient of symbol^power, for a letter or unknown that `a` is a polynomial in. */
Scalar scalar_coefficient(Field *field, Scalar a, Scalar symbol, int power);

/* The degree in a letter or unknown; -1 if `a` is no polynomial in it. */
int scalar_degree(Field *field, Scalar a, Scalar symbol);

/* The root of a real number: positive if that is, and i times a positive one for a negative square. Refuses
 * one such as |c| or |a - b|, which is one formula here and another there: with it, a product of numbers that
 * are not zero could be zero. */
Scalar scalar_root(Field *field, Scalar a, int order);

/* One of the two square roots, for a formula with ± before it: a - b for (a - b)^2. */
Scalar scalar_either_sqrt(Field *field, Scalar a);

Scalar scalar_exp(Field *field, Scalar a);
Scalar scalar_log(Field *field, Scalar positive);
Scalar scalar_power(Field *field, Scalar base, Scalar exponent);
Scalar scalar_cos(Field *field, Scalar a);
Scalar scalar_sin(Field *field, Scalar a);
Scalar scalar_arctan(Field *field, Scalar real);

/* Whether it is a sum of rational multiples of logarithms, so that e^(ax) is better written b^x. */
bool scalar_is_logarithm(const Field *field, Scalar a);

/* One term of a value written as a sum of factor * e^exponent. */
typedef struct {
    Scalar factor, exponent;
} Exponential;

typedef LIST(Exponential) Exponentials;

/* Splits the numerator by its exponentials. With `real_only`, sines and cosines stay in the factors. */
Exponentials scalar_exponentials(Field *field, Scalar a, bool real_only);

#endif
