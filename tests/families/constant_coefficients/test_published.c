/* The intermediate values that Zacharis (2017), de Oliveira (2013) and the trial-solution notes print. */
#include "families/asking.h"
#include "unit.h"

#define EXPECT(equation, method, ...)                                                                        \
    expect_lines((Asking){equation, .methods = (method)}, END_OF_LINE, (const char *[]){__VA_ARGS__, NULL})

TEST(zacharis_2_has_its_particular_and_final_solution)
{
    EXPECT("y'' + 3y' + 2y = x + 1, y(0) = -1, y'(0) = 1", "long-division", "y_p = 1/2 x - 1/4",
           "y = -e^(-x) + 1/4 e^(-2x) + 1/2 x - 1/4");
}

TEST(zacharis_12_integrates_first_and_drops_the_constant)
{
    EXPECT("y'' + 3y' = 3x^2 + 2x + 3", "long-division", "(3 + D) y_p = x^3 + x^2 + 3x",
           "y_p = 1/3 x^3 + x - 1/3", "y_p = 1/3 x^3 + x");
}

TEST(zacharis_19_has_its_divisor_remainders_and_quotient)
{
    EXPECT("y'' + y' + y = x^2 e^(3x)", "long-division", "= 13 + 7D + D^2", "= -14/13 x - 2/13", "= 72/169",
           "u = 1/13 x^2 - 14/169 x + 72/2197");
}

TEST(zacharis_24_adds_three_parts)
{
    EXPECT("(D^2 + 1)y = x^2 + x e^(2x) + 5e^(-3x)", "long-division",
           "= x^2 - 2 + (1/5 x - 4/25) e^(2x) + 1/2 e^(-3x)");
}

TEST(zacharis_26_divides_over_the_complex_numbers)
{
    EXPECT("(D^2 + 2)y = 4x sin 2x + (x^2 - 2x) e^(-x) cos x", "long-division", "= -2 + 4i D + D^2",
           "= 2 - 2i - (2 - 2i) D + D^2", "u = -2x - 4i", "u = (1/4 + 1/4 i) x^2 - 1/4 i",
           "= -4 cos(2x) - 2x sin(2x) + e^(-x) (1/4 x^2 cos(x) + (1/4 - 1/4 x^2) sin(x))");
}

TEST(oliveira_1_has_its_triangular_rows)
{
    EXPECT("x''' + 4x'' + 2x' = t^4", "oliveira", "2a_4 = 1", "16a_4 + 2a_3 = 0", "12a_4 + 12a_3 + 2a_2 = 0",
           "6a_3 + 8a_2 + 2a_1 = 0", "2a_2 + 4a_1 + 2a_0 = 0", "x_p' = 1/2 t^4 - 4t^3 + 21t^2 - 72t + 123",
           "x_p = 1/10 t^5 - t^4 + 7t^3 - 36t^2 + 123t");
}

TEST(oliveira_2_keeps_its_phase)
{
    EXPECT("x'' - 2x' + 2x = t^2 e^t sin(3t + 5)", "oliveira", "Q'' + 6i Q' - 8Q = t^2",
           "Q = -1/8 t^2 - 3/16 i t + 7/64", "= e^t (-3/16 t cos(3t + 5) + (7/64 - 1/8 t^2) sin(3t + 5))");
}

TEST(oliveira_3_integrates_twice)
{
    EXPECT("x''' - 5x'' + 3x' + 9x = t^5 e^(3t)", "oliveira", "Q''' + 4Q'' = t^5",
           "Q = 1/168 t^7 - 1/96 t^6 + 1/64 t^5 - 5/256 t^4 + 5/256 t^3 - 15/1024 t^2");
}

TEST(the_notes_annihilate_a_polynomial_and_a_cosine)
{
    EXPECT("y'' + y = x + x^2 + cos x", "annihilator", "q(r) = r^3 (r^2 + 1)");
    expect_lines((Asking){"y'' - y = x + x^2 + cos x", "annihilator"}, END_OF_LINE,
                 (const char *[]){"q(r) = r^3 (r^2 + 1)", NULL});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(zacharis_2_has_its_particular_and_final_solution),
        cmocka_unit_test(zacharis_12_integrates_first_and_drops_the_constant),
        cmocka_unit_test(zacharis_19_has_its_divisor_remainders_and_quotient),
        cmocka_unit_test(zacharis_24_adds_three_parts),
        cmocka_unit_test(zacharis_26_divides_over_the_complex_numbers),
        cmocka_unit_test(oliveira_1_has_its_triangular_rows),
        cmocka_unit_test(oliveira_2_keeps_its_phase),
        cmocka_unit_test(oliveira_3_integrates_twice),
        cmocka_unit_test(the_notes_annihilate_a_polynomial_and_a_cosine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
