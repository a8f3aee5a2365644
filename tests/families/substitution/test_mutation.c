/* Proves the verifier on the lines that check an author's answer to a system or a recurrence. */
#include "families/asking.h"
#include "unit.h"

static const Asking askings[] = {
    {"t x' = [[2, -1], [3, -2]] x", .answer = "A t [1, 1] + B [1, 3]/t"},
    {"x' = 3y, y' = -3x + 5 sec 3t, x(0) = 2, y(0) = 7",
     .answer = "x = 2cos 3t + (7 + 5t) sin 3t + (5/3) cos 3t ln(cos 3t), "
               "y = (7 + 5t) cos 3t - 2sin 3t - (5/3) sin 3t ln(cos 3t)"},
    {"x' = 2x^2, y' = 2x y, x(0) = 3, y(0) = 5", "solution y(-2)", .answer = "(3/(1 - 6t), 5/(1 - 6t))"},
    {"a_n = 2n a_{n-1}, a_0 = 3", "solution a(4)", .answer = "3 * 2^n n!"},
    {"a_{n+1} = a_n^3, a_0 = 5", .answer = "5^(3^n)"},
    {"a_{n+1} = 3a_n^2", .answer = "C^(2^n)/3"},
    {"t^2 y''' + 3y y'' = 5 sin 2y', y(1) = 2, y'(1) = 3", "system"},
};

TEST(every_mutation_of_a_check_is_caught)
{
    mutate_askings(askings, COUNT_OF(askings), DETAIL_NORMAL, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mutation_of_a_check_is_caught),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
