/* A field to test numbers in. In what is typed there, u and v are unknowns, n is a negative letter, s and w
 * are letters of either sign, and any other name is a positive letter. */
#ifndef ODESHEET_TESTS_NUMBER_BENCH_H
#define ODESHEET_TESTS_NUMBER_BENCH_H

#include "base/random.h"
#include "formula/expr.h"
#include "number/poly.h"
#include "unit.h"

typedef struct {
    Arena arena;
    Faults faults;
    Work work;
    Field *field;
    Strings letters;
    Random random;
    int round;
    const char *latest; /* what was typed last, for a refusal to name */
} Bench;

typedef void Trial(Bench *b, Field *f);

/* Runs a trial in a field of its own, seeded by the round. Returns its refusal, or "". */
const char *bench_attempt(Trial *trial, int round);

/* Runs that many rounds, and fails the test at any refusal. */
void bench_run(Trial *trial, int rounds);

#define LAW(name, rounds)                                                                                    \
    static Trial name##_trial;                                                                               \
    TEST(name)                                                                                               \
    {                                                                                                        \
        bench_run(name##_trial, rounds);                                                                     \
    }                                                                                                        \
    static void name##_trial(Bench *b __attribute__((unused)), Field *f __attribute__((unused)))

#define FIELD_TEST(name) LAW(name, 1)

/* One of the items of an array, at random. */
#define ANY(b, array) ((array)[random_below(&(b)->random, COUNT_OF(array))])

const Expr *tree_typed(Bench *b, const char *text);
Scalar tree_value(Bench *b, const Expr *tree);
Scalar typed(Bench *b, const char *text);

/* A polynomial in r. */
Poly poly_typed(Bench *b, const char *text);

const char *tree_shown(Field *f, const Expr *tree);
const char *shown(Field *f, Scalar a);
const char *poly_shown(Field *f, Poly p);

/* A sum of one or two terms of any kind, with the letters k and m. It may be zero. */
const char *random_number(Bench *b);
Scalar random_scalar(Bench *b);

/* With Gaussian rationals, a surd and a letter among its coefficients. */
Poly random_poly(Bench *b, int degree);

/* Each of these prints the operands as it fails. */
#define expect_equal(f, a, b) expect_equal_at(f, a, b, __FILE__, __LINE__)
#define expect_same_poly(f, p, q) expect_same_poly_at(f, p, q, __FILE__, __LINE__)
#define expect(holds, ...)                                                                                   \
    do {                                                                                                     \
        if (!(holds))                                                                                        \
            fail_msg(__VA_ARGS__);                                                                           \
    } while (0)

void expect_equal_at(Field *f, Scalar a, Scalar b, const char *file, int line);
void expect_same_poly_at(Field *f, Poly p, Poly q, const char *file, int line);

/* The form of the tree's value, which Arb must find equal to the tree at a random point. */
const Expr *expect_true_form(Bench *b, const Expr *tree);

/* Each row holds what is typed, and the form that it must take or a piece of the refusal that it must get. */
void expect_forms(const char *const rows[][2], int count);
void expect_refusals(const char *const rows[][2], int count);

/* The same, where it is not the zero test that must refuse, but another use of what is typed. */
typedef void Use(Bench *b, const char *text);
void expect_refusals_of(Use *use, const char *const rows[][2], int count);

#endif
