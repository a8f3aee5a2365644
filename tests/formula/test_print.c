#include "base/texts.h"
#include "formula/print.h"
#include "notation/attempts.h"
#include "unit.h"

static Arena arena;

static const Expr *tree(const char *typed)
{
    Attempt attempt = attempt_relation(&arena, typed);
    if (attempt.refusal)
        fail_msg("%s: %s", typed, attempt.refusal);
    return attempt.relation.sides.items[0];
}

TEST(formulas_look_as_in_a_textbook)
{
    /* As typed, in LaTeX, in the terminal, and on a page where that differs from LaTeX. */
    static const char *const ROWS[][4] = {
        {"1*x^1 + (-2*x) - (-3) + a/1", "x - 2x - (-3) + a", "x - 2x - (-3) + a"},
        {"2*3 + 2*(1/2) + 3*2^x", "2\\cdot 3 + 2\\cdot\\frac{1}{2} + 3\\cdot 2^{x}", "2·3 + 2·(1/2) + 3·2^x"},
        {"(3/8 x^2 - 3/16 x) e^(3x)", "\\Bigl(\\frac{3}{8}x^2 - \\frac{3}{16}x\\Bigr)e^{3x}",
         "(3/8 x^2 - 3/16 x) e^(3x)"},
        {"(a + (b + c) x) x^10", "\\bigl(a + (b + c)x\\bigr)x^{10}", "(a + (b + c) x) x^10",
         "\\bigl(a + ({b + c})x\\bigr)x^{10}"},
        {"sin(2x) cos(omega x)", "\\sin 2x\\cos\\omega x", "sin(2x) cos(omega x)"},
        {"cos(sqrt(2) x) + cos(3x + 5)", "\\cos\\sqrt{2}\\,x + \\cos(3x + 5)", "cos(sqrt(2) x) + cos(3x + 5)",
         "\\cos\\sqrt{2}\\,x + \\cos({3x + 5})"},
        {"sin(2) x + sin(x)^2", "\\sin(2)\\,x + \\sin^2 x", "sin(2) x + sin(x)^2"},
        {"e^(-3/2 x) + e^(1/2 x)", "e^{-3x/2} + e^{x/2}", "e^(-3x/2) + e^(x/2)"},
        {"y^(4) + y^(3) + \\ddot y", "y^{(4)} + y''' + \\ddot{y}", "y^(4) + y''' + y''"},
        {"d^2y/dx^2 + \\frac{dy}{dx}(0)", "\\frac{d^2y}{dx^2} + y'(0)", "d^2y/dx^2 + y'(0)"},
        {"lambda y_p1 ± pi x", "\\lambda y_{p1} \\pm \\pi x", "lambda y_p1 ± pi x"},
    };
    for (int i = 0; i < COUNT_OF(ROWS); i++) {
        assert_string_equal(printed(&arena, tree(ROWS[i][0]), PRINT_LATEX), ROWS[i][1]);
        assert_string_equal(printed(&arena, tree(ROWS[i][0]), PRINT_PAGE), ROWS[i][ROWS[i][3] ? 3 : 1]);
        assert_string_equal(printed(&arena, tree(ROWS[i][0]), PRINT_TERMINAL), ROWS[i][2]);
    }
}

TEST(a_language_has_its_own_comma_and_function_names)
{
    Buffer out = {&arena};
    print_later_term(&out, tree("0.5 sin x"), &(PrintStyle){PRINT_LATEX, true, {"sen"}});
    print_later_term(&out, tree("-0.5 sin x"), &(PrintStyle){PRINT_TEXT, true, {"sen"}});
    assert_string_equal(buffer_string(&out), "+ 0{,}5\\operatorname{sen}x- 0.5*sin(x)");
}

TEST(wide_pieces_break_or_shrink_on_a_page_and_short_ones_hold)
{
    static const char *const ROWS[][2] = {
        {"1/(a + b + c + f + g + h + k + m)", "\\odesheetfrac{1}{a"},
        {"sqrt(sqrt(a + b + c + f + g + h + k + m))", "\\odesheetfit{\\sqrt{\\sqrt{a"},
        {"e^(a + b + c + f + g + h + k + m + n)", "\\odesheetfit{e^{a"},
        {"cos((a + b + c + f + g + h + k + m)/3)", "\\cos\\Bigl(\\allowbreak \\odesheetfrac{a"},
        {"(1 + 2i)^2", "({1 + 2i})^2"},
        {"1234567890123456789012345", "123456\\allowbreak 789012"},
        {"123456789012 a_1 b_1 c_1 x^2 e^x sin x", "\\allowbreak"},
    };
    for (int i = 0; i < COUNT_OF(ROWS); i++) {
        assert_contains(printed(&arena, tree(ROWS[i][0]), PRINT_PAGE), ROWS[i][1]);
        assert_null(strstr(printed(&arena, tree(ROWS[i][0]), PRINT_LATEX), ROWS[i][1]));
    }
}

TEST(source_lines_on_a_page_stay_short)
{
    Exprs terms = {0};
    for (int i = 0; i < 2000; i++)
        PUSH(&arena, terms, expr_power(&arena, expr_name(&arena, "x"), i));
    const char *page = printed(&arena, expr_sum(&arena, terms), PRINT_PAGE);
    for (const char *line = page; line; line = strchr(line + 1, '\n'))
        assert_in_range(strcspn(line + 1, "\n"), 1, 500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(formulas_look_as_in_a_textbook),
        cmocka_unit_test(a_language_has_its_own_comma_and_function_names),
        cmocka_unit_test(wide_pieces_break_or_shrink_on_a_page_and_short_ones_hold),
        cmocka_unit_test(source_lines_on_a_page_stay_short),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    arena_free(&arena);
    return failed;
}
