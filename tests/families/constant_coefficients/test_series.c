/* Power series: the published example, the cases that differ from it, and where there is none. */
#include "families/constant_coefficients/equations.h"
#include "unit.h"

#define EXPECT(equation, ...)                                                                                \
    expect_lines((Asking){equation, SERIES}, WHOLE_LINE, (const char *[]){__VA_ARGS__, NULL})

static Step *working_step(const Asked *asked, const char *phrase)
{
    return find_step(asked->solved->answers.items[0].working, phrase);
}

TEST(zacharis_2_has_its_recurrence_and_first_terms)
{
    EXPECT("y'' + 3y' + 2y = x + 1, y(0) = -1, y'(0) = 1",
           "a_(n + 2) = (b_n - 3(n + 1) a_(n + 1) - 2 a_n)/((n + 1)(n + 2))", "b_0 = 1", "b_1 = 1",
           "a_2 = (b_0 - 3a_1 - 2a_0)/2 = 0", "a_3 = (b_1 - 6a_2 - 2a_1)/6 = -1/6",
           "y = -1 + x - 1/6 x^3 + 1/8 x^4 - 7/120 x^5 + …",
           "e^(-2x) = 1 - 2x + 2x^2 - 4/3 x^3 + 2/3 x^4 - 4/15 x^5 + …");
}

TEST(the_series_is_about_the_point_of_the_conditions)
{
    EXPECT("y'' + y = 0, y'(1) = 1, 2y(1) = 0", "y = (x - 1) - 1/6 (x - 1)^3 + 1/120 (x - 1)^5 + …");
}

TEST(a_polynomial_solution_has_no_ellipsis)
{
    EXPECT("y'' + 2y = 2x^2 + 2, y(3) = 9, y'(3) = 6", "y = 9 + 6(x - 3) + (x - 3)^2");
    EXPECT("y' = 8x^7, y(0) = 0", "y = x^8");
    EXPECT("y'' + y = 0, y(0) = 0, y'(0) = 0", "a_2 = -a_0/2 = 0", "y = 0");
}

TEST(the_terms_go_on_until_the_forcing_is_felt)
{
    EXPECT("y' = 9x^8 e^x, y(0) = 1", "y = 1 + x^9 + …");
}

TEST(the_names_step_aside_for_letters)
{
    EXPECT("y' + n y = b, y(0) = a", "A_(k + 1) = (B_k - n A_k)/(k + 1)");
}

TEST(a_high_order_is_written_with_factorials)
{
    EXPECT("y^(5) = y', y(0) = 0, y'(0) = 1, y''(0) = 0, y'''(0) = 0, y^(4)(0) = 0",
           "a_(n + 5) = (n!/(n + 5)!) (n + 1) a_(n + 1)", "y = x + 1/120 x^5 + 1/362880 x^9 + …");
}

TEST(rounded_constants_leave_the_series_exact_but_not_compared)
{
    const char *equation = "y''' + y' + y = 0, y(0) = 1, y'(0) = 0, y''(0) = 0";
    EXPECT(equation, "y = 1 - 1/6 x^3 + 1/120 x^5 + 1/720 x^6 + …");
    Asked *asked = ask_for((Asking){equation, SERIES});
    assert_non_null(working_step(asked, "series.inexact"));
    asked_free(asked);
}

TEST(a_series_summed_from_the_wrong_index_is_caught)
{
    Asked *asked = ask_for((Asking){"y' = y, y(0) = 1", SERIES});
    const Expr **series = &working_step(asked, "series.derivatives")->claims.items[0].relation.sides.items[2];
    Expr *changed = expr_new(&asked->arena, EXPR_SERIES, 1);
    *changed = **series;
    changed->parts[0] = (*series)->parts[0];
    *series = changed;
    assert_true(still_verifies(asked));
    changed->order++;
    assert_false(still_verifies(asked));
    asked_free(asked);
}

TEST(where_it_does_not_apply_the_author_or_the_reader_is_told_why)
{
    static const struct {
        const char *equation, *reason, *phrase;
    } cases[] = {
        {"y'' + y = x", NULL, "series.no-conditions"},
        {"y'' + y = x, y(0) = 1, y(1) = 2", "more than one point", "series.boundary"},
        {"y'' + y = x, y(0) = 1", "each starting value", "series.incomplete"},
        {"y'' + y = x, y(0) = 1, y(0) + y'(0) = 2", "each starting value", "series.incomplete"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Asking asking = {cases[i].equation, SERIES};
        Asked *asked = try_asking(asking);
        if (cases[i].reason)
            assert_fault(asked, FAULT_INPUT, cases[i].reason);
        else
            assert_int_equal(asked->faults.status, 0);
        asked_free(asked);

        asking.shared = true;
        asked = ask_for(asking);
        assert_non_null(working_step(asked, cases[i].phrase));
        assert_null(working_step(asked, "heading.series"));
        asked_free(asked);
    }
}

TEST(some_part_must_ask_for_the_solution)
{
    Asking asking = {"y' + y = x, y(0) = 1", "particular", SERIES};
    Asked *asked = try_asking(asking);
    assert_fault(asked, FAULT_INPUT, "whole solution");
    asked_free(asked);
    asking.asks = "particular solution";
    asked_free(ask_for(asking));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(zacharis_2_has_its_recurrence_and_first_terms),
        cmocka_unit_test(the_series_is_about_the_point_of_the_conditions),
        cmocka_unit_test(a_polynomial_solution_has_no_ellipsis),
        cmocka_unit_test(the_terms_go_on_until_the_forcing_is_felt),
        cmocka_unit_test(the_names_step_aside_for_letters),
        cmocka_unit_test(a_high_order_is_written_with_factorials),
        cmocka_unit_test(rounded_constants_leave_the_series_exact_but_not_compared),
        cmocka_unit_test(a_series_summed_from_the_wrong_index_is_caught),
        cmocka_unit_test(where_it_does_not_apply_the_author_or_the_reader_is_told_why),
        cmocka_unit_test(some_part_must_ask_for_the_solution),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
