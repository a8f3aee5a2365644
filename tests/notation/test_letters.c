/* Names of several letters, names with signs and primes, and letters that a problem defines. */
#include "formula/print.h"
#include "notation/attempts.h"
#include "unit.h"

TEST(the_names_and_remarks_of_books_are_read)
{
    static const Row ROWS[] = {
        {"y' = k_{-1} y + k_{+} - k_-2", "y' = k_minus1*y + k_plus - k_minus2"},
        {"y' = k_minus1*y, y(0) = y_0prime", "y' = k_minus1*y, y(0) = y_0prime"},
        {"y'' = y, y(0) = y_0, y'(0) = y_0'", "y'' = y, y(0) = y_0, y'(0) = y_0prime"},
        {"y''' = y, y'(0) = y'_0, y''(0) = 2y0''", "y''' = y, y'(0) = y_0prime, y''(0) = 2*y_0pprime"},
        {"\\ddot x = x, \\dot x(0) = \\dot{x}_0", "x'' = x, x'(0) = x_0dot"},
        {"y'' = y, y'(0) = z_0'", NULL, "system"},
        {"y' = ay + b, where a and b are real numbers", "y' = a*y + b"},
        {"y' = ky, where k is a positive constant", "y' = k*y"},
        {"y' = ay + b, wobei a und b reelle Zahlen sind", "y' = a*y + b"},
        {"y' = ay + b, où a et b sont deux nombres réels", "y' = a*y + b"},
        {"y' = ky, where k is a negative constant", NULL, "negative"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(a_defined_letter_is_read_as_its_value)
{
    static const Row ROWS[] = {
        {"tau u' + u = E with tau = RC", "R*C*u' + u = E"},
        {"RC u' + u = E with \\tau = RC", "R*C*u' + u = E"},
        {"y' = -y/T, y(0) = a, where T = 2a and a = 0.5", "y' = -y/(2*0.5), y(0) = 0.5"},
        {"x'' + w^2 x = 0, w = sqrt(k/m)", "x'' + sqrt(k/m)^2*x = 0"},
        {"y' = ky, k = 2, k = 3", NULL, "given twice"},
        {"y' = ky, k = m, m = k", NULL, "depends on itself"},
        {"y' = ky, k = 4 N/m", NULL, "no condition"},
        {"y' = y, k = 2", NULL, "no condition"},
        {"y' = a, a = bbb bb, b = ccc cc, c = ddd dd, d = fff ff", NULL, "limit"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(an_answer_knows_the_names_of_its_problem)
{
    static const Row ROWS[] = {
        {"y_0' e^(-x/tau) + \\dot y_0 + k_{-1}", "y_0prime*exp(-x/(R*C)) + y_0prime + k_minus1"},
        {"A E^2", "A*E^2"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), "RC y'' = k_{-1} A E, y'(0) = y_0', with tau = RC and A = 2");
}

TEST(declared_names_are_taken_whole)
{
    static const char *const ROWS[][2] = {
        {"T' = -k(T - Ta) + kTa + Tan(1) + beta", "T' = -k*(T - Ta) + k*Ta + tan(1) + beta"},
        {"L i' + R i = Vinsin(t), i(0) = Vin1", "L*i' + R*i = Vin*sin(t), i(0) = Vin_1"},
        {"RCduc/dt + uc = u, uc(0) = 0", "R*C*uc' + uc = u, uc(0) = 0"},
        {"\\frac{d}{dt}(2\\mathit{uc}) = \\text{Vin} + damping", "(2*uc)' = Vin + damping"},
        {"y' = h(t - 2), y(o) = 1", "y' = h*(t - 2), y(o) = 1"},
    };
    Arena arena = {0};
    for (int i = 0; i < COUNT_OF(ROWS); i++) {
        Attempt attempt = attempt_with_names(&arena, ROWS[i][0], "Vin Ta uc damping h o");
        assert_string_equal(attempt_outcome(&arena, &attempt), ROWS[i][1]);
        assert_string_equal(attempt.warnings, "");
    }
    arena_free(&arena);
}

TEST(names_print_as_one_and_read_back)
{
    static const char *const PRINTED[] = {
        [PRINT_LATEX] = "k\\,\\mathit{Vin}^2\\,k_{-1} + y_0'",
        [PRINT_TEXT] = "k*Vin^2*k_minus1 + y_0prime",
        [PRINT_TERMINAL] = "k Vin^2 k_{-1} + y_0'",
    };
    Arena arena = {0};
    Statement problem = attempt_with_names(&arena, "y'' = y, y'(0) = kVin^2 k_{-1} + y_0'", "Vin").statement;
    const Expr *value = problem.conditions.items[0].sides.items[1];
    for (PrintFormat format = PRINT_LATEX; format <= PRINT_TERMINAL; format++)
        if (PRINTED[format]) {
            assert_string_equal(printed(&arena, value, format), PRINTED[format]);
            assert_true(
                expr_same(attempt_answer(&arena, PRINTED[format], &problem).relation.sides.items[0], value));
        }
    arena_free(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_names_and_remarks_of_books_are_read),
        cmocka_unit_test(a_defined_letter_is_read_as_its_value),
        cmocka_unit_test(an_answer_knows_the_names_of_its_problem),
        cmocka_unit_test(declared_names_are_taken_whole),
        cmocka_unit_test(names_print_as_one_and_read_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
