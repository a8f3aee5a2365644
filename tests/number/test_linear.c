/* Exact elimination, and the numerical one that stands in for it among named roots. */
#include "number/approximate.h"
#include "number/bench.h"
#include "number/linear.h"

#include <math.h>

static Scalar random_entry(Bench *b, bool letters)
{
    static const char *const entries[] = {"0",       "0", "1",         "-2", "3/4",   "i",
                                          "sqrt(2)", "e", "cos(pi/8)", "k",  "sin(m)"};
    return typed(b, entries[random_below(&b->random, COUNT_OF(entries) - (letters ? 0 : 2))]);
}

static void add_row(Field *f, LinearSystem system, int to, Scalar factor, int from)
{
    for (int j = 0; j < system.columns; j++)
        system_row(system, to)[j] =
            scalar_add(f, system_row(system, to)[j], scalar_mul(f, factor, system_row(system, from)[j]));
}

/* The same equations, mixed by steps whose determinant is 1 or -1. */
static LinearSystem mixed(Bench *b, LinearSystem plain, bool letters)
{
    LinearSystem system = system_new(b->field, plain.rows, plain.columns);
    for (int i = 0; i < plain.rows; i++)
        memcpy(system_row(system, i), system_row(plain, plain.rows - 1 - i),
               sizeof(Scalar) * (size_t)plain.columns);
    for (int step = 0; step < 4; step++) {
        int to = random_between(&b->random, 0, plain.rows - 1);
        int from = (to + random_between(&b->random, 1, plain.rows - 1)) % plain.rows;
        add_row(b->field, system, to, random_entry(b, letters), from);
    }
    return system;
}

LAW(elimination_finds_the_one_reduced_form, 200)
{
    enum { ROWS = 3, UNKNOWNS = 4 };
    LinearSystem reduced = system_new(f, ROWS, UNKNOWNS + 1);
    int rank = 0, pivots[ROWS];
    for (int j = 0; j <= UNKNOWNS; j++) {
        if (j < UNKNOWNS && rank < ROWS && random_below(&b->random, 3)) {
            system_row(reduced, rank)[j] = SCALAR_ONE;
            pivots[rank++] = j;
            continue;
        }
        for (int i = 0; i < rank; i++)
            system_row(reduced, i)[j] = random_entry(b, true);
    }
    LinearSystem system = mixed(b, reduced, true);
    assert_int_equal(system_rank(f, mixed(b, reduced, true)), rank);
    Echelon echelon = system_reduce(f, system, UNKNOWNS);
    assert_int_equal(echelon.rank, rank);
    for (int i = 0; i < rank; i++)
        assert_int_equal(echelon.pivot_columns[i], pivots[i]);
    for (int i = 0; i < ROWS * (UNKNOWNS + 1); i++)
        expect_equal(f, system.entries[i], reduced.entries[i]);
}

/* `weight` × each unknown = a random entry */
static LinearSystem diagonal(Bench *b, int size, Scalar weight, bool letters)
{
    LinearSystem system = system_new(b->field, size, size + 1);
    for (int i = 0; i < size; i++) {
        system_row(system, i)[i] = weight;
        system_row(system, i)[size] = random_entry(b, letters);
    }
    return system;
}

LAW(the_determinant_is_right_up_to_its_sign, 100)
{
    Echelon echelon = system_reduce(f, mixed(b, diagonal(b, 3, typed(b, "k - 2"), true), true), 3);
    expect_equal(f, scalar_pow(f, echelon.determinant, 2), typed(b, "(k - 2)^6"));
}

LAW(a_numerical_solution_is_good_to_sixty_digits, 100)
{
    enum { SIZE = 3 };
    LinearSystem plain = diagonal(b, SIZE, SCALAR_ONE, false);
    Scalar results[SIZE];
    assert_true(solve_numerically(f, mixed(b, plain, false).entries, SIZE, results));
    for (int i = 0; i < SIZE; i++) {
        Scalar exact = system_row(plain, i)[SIZE], gap = scalar_sub(f, results[i], exact);
        double error = hypot(scalar_to_double(f, gap), scalar_to_double(f, scalar_im(f, gap)));
        expect(error < 1e-60, "%s is missed by %g", shown(f, exact), error);
    }
}

FIELD_TEST(nothing_is_solved_numerically_that_is_singular_or_has_letters)
{
    Scalar results[2], root = typed(b, "sqrt(2)");
    assert_false(solve_numerically(f, (Scalar[]){root, scalar_integer(2), SCALAR_ONE, SCALAR_ONE, root, root},
                                   2, results));
    assert_false(solve_numerically(f, (Scalar[]){root, typed(b, "k")}, 1, results));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(elimination_finds_the_one_reduced_form),
        cmocka_unit_test(the_determinant_is_right_up_to_its_sign),
        cmocka_unit_test(a_numerical_solution_is_good_to_sixty_digits),
        cmocka_unit_test(nothing_is_solved_numerically_that_is_singular_or_has_letters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
