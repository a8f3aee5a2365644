/* The printing of steps, transforms, pieces and matrices. */
#include "base/texts.h"
#include "formula/print.h"
#include "notation/attempts.h"
#include "unit.h"

static Arena arena;

static const Expr *tree(const char *typed)
{
    Statement problem = attempt_statement(&arena, "x' = y, y' = u(t - 1)").statement;
    Attempt attempt = attempt_answer(&arena, typed, &problem);
    if (attempt.refusal)
        fail_msg("%s: %s", typed, attempt.refusal);
    return attempt.relation.sides.items[0];
}

#define WIDE "a + b t + c t^2 + f t^3 + g t^4 + h t^5"

/* As typed, in LaTeX, and in the terminal. */
static const char *const ROWS[][3] = {
    {"u(t-1)(t-1)^2 + sin(t) H(t-1)", "u(t - 1)\\,(t - 1)^2 + \\sin(t)\\,H(t - 1)",
     "u(t - 1) (t - 1)^2 + sin(t) H(t - 1)"},
    {"2u_3(t) - t u_{\\pi/2}(t) u_{1.5}(t)", "2u_3(t) - t\\,u_{\\pi/2}(t)\\,u_{1.5}(t)",
     "2 u_3(t) - t u_{pi/2}(t) u_{1.5}(t)"},
    {"\\delta'(t) + DiracDelta(t - 1, 4)", "\\delta'(t) + \\delta^{(4)}(t - 1)", "δ'(t) + δ^(4)(t - 1)"},
    {"laplace(y') + ilaplace(1/s)", "\\mathcal{L}\\{y'\\} + \\mathcal{L}^{-1}\\Bigl\\{\\frac{1}{s}\\Bigr\\}",
     "ℒ{y'} + ℒ⁻¹{1/s}"},
    {"2 conv(t + 1, sin t)", "2\\bigl((t + 1) \\ast \\sin t\\bigr)", "2((t + 1) ∗ sin(t))"},
    {"\\int_0^t (1 + y(\\tau)) d\\tau", "\\int_0^{t} \\bigl(1 + y(\\tau)\\bigr)\\,d\\tau",
     "∫_0^t (1 + y(tau)) d tau"},
    {"t for 0 <= t < 1, 1 otherwise",
     "\\begin{cases} t, & 0 \\le t < 1, \\\\ 1, & \\text{otherwise} \\end{cases}",
     "{t for 0 ≤ t < 1; 1 otherwise}"},
    {"\\begin{cases} 1 & t = 1 \\\\ 2 & t > 1 \\end{cases}",
     "\\begin{cases} 1, & t = 1, \\\\ 2, & t > 1 \\end{cases}", "{1 for t = 1; 2 for t > 1}"},
    {"[[1, 2], [3, 4]] (1/2, t)",
     "\\begin{bmatrix} 1 & 2 \\\\ 3 & 4 \\end{bmatrix}\\begin{bmatrix} \\frac{1}{2} \\\\[3pt] "
     "t \\end{bmatrix}",
     "[[1, 2], [3, 4]] [1/2, t]"},
    {"(1/k, t)", "\\begin{bmatrix} \\displaystyle \\frac{1}{k} \\\\[2ex] t \\end{bmatrix}", "[1/k, t]"},
};

static void assert_reads_back(const Expr *expr)
{
    for (PrintFormat format = PRINT_LATEX; format <= PRINT_TERMINAL; format++)
        assert_string_equal(printed(&arena, tree(printed(&arena, expr, format)), PRINT_TEXT),
                            printed(&arena, expr, PRINT_TEXT));
}

TEST(they_look_as_in_a_textbook_and_read_back)
{
    for (int i = 0; i < COUNT_OF(ROWS); i++) {
        assert_string_equal(printed(&arena, tree(ROWS[i][0]), PRINT_LATEX), ROWS[i][1]);
        assert_string_equal(printed(&arena, tree(ROWS[i][0]), PRINT_TERMINAL), ROWS[i][2]);
        assert_reads_back(tree(ROWS[i][0]));
    }
}

TEST(wide_tables_give_way_on_a_page)
{
    static const char *const WIDE_ROWS[][2] = {
        {WIDE " for t < 1, 0 otherwise", "\\odesheetcase{a + bt"},
        {"(" WIDE ", 1)", "\\odesheetcomponent{a + bt"},
        {"[[" WIDE ", 1], [0, 1]]", "\\odesheetfit{\\begin{bmatrix}"},
    };
    for (int i = 0; i < COUNT_OF(WIDE_ROWS); i++) {
        const Expr *table = tree(WIDE_ROWS[i][0]);
        assert_contains(printed(&arena, table, PRINT_PAGE), WIDE_ROWS[i][1]);
        assert_null(strstr(printed(&arena, table, PRINT_LATEX), "odesheet"));
        assert_reads_back(table);
    }
}

TEST(a_vector_is_marked_but_not_its_subscript)
{
    assert_string_equal(printed(&arena, expr_vector_name(&arena, "v_1", VECTOR_BOLD), PRINT_LATEX),
                        "\\mathbf{v}_1");
    assert_string_equal(printed(&arena, expr_vector_name(&arena, "xi", VECTOR_BOLD), PRINT_LATEX),
                        "\\boldsymbol{\\xi}");
    assert_string_equal(printed(&arena, expr_vector_name(&arena, "v_1", VECTOR_ARROW), PRINT_TEXT), "v_1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(they_look_as_in_a_textbook_and_read_back),
        cmocka_unit_test(wide_tables_give_way_on_a_page),
        cmocka_unit_test(a_vector_is_marked_but_not_its_subscript),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    arena_free(&arena);
    return failed;
}
