/* What the manual's table leaves out about systems. */
#include "formula/print.h"
#include "notation/attempts.h"
#include "unit.h"

static Arena arena;

#define PLAIN "x' = Matrix([[1, 2], [3, -4]])*x"

TEST(matrices_and_vectors_are_read_in_every_spelling)
{
    static const Row ROWS[] = {
        {"{\\vec{x}}\\,' = \\bigl(\\begin{smallmatrix} 1 & 2 \\\\ \\phantom-3 & -4 \\\\ "
         "\\end{smallmatrix}\\bigr) \\vec x(t)",
         PLAIN},
        {"\\dot{\\mathbf{x}} = \\pmatrix{1 & 2 \\cr 3 & -4 \\cr} \\mathbf{x}", PLAIN},
        {"x' = \\begin{bmatrix} 1 & 3 \\\\[2\\jot] 2 & -4 \\end{bmatrix}^\\top x", PLAIN},
        {"\\textbf{x}' = [1 2; 3 -4] \\textbf{x}", PLAIN},
        {"\\eqalign{x' &= y \\cr y' &= x \\cr}, x(0) = 1", "x' = y, y' = x, x(0) = 1"},
        {"\\left\\{\\eqalign{x' &= y \\cr y' &= x}\\right.", "x' = y, y' = x"},
        {"x' + y' = 1", NULL, "a system needs more equations"},
        {"x' = matrix([1,2],[3,-4]).x", PLAIN},
        {"x' = {{1,2},{3,-4}}.x", PLAIN},
        {"x' = [[1 2] [3 -4]] x", PLAIN},
        {"A = [1, k; 3, -4], x' = A x, k = 2", PLAIN},
        {"A = [1 2; 3 -4], x(0) = [1 -2]'", PLAIN ", x(0) = Matrix([[1], [-2]])"},
        {"x' = [1 2; 3 -4] x + f(t), f(t) = [2 t; u(t - 1)]", PLAIN " + Matrix([[2*t], [Heaviside(t - 1)]])"},
        {"x' = y, y' = 0,5x, x = 1 and y = 2 when t = 0", "x' = y, y' = 0.5*x, x(0) = 1, y(0) = 2"},
        {"DSolve[{x'[t] == y[t], y'[t] == x[t], y[0] == 1}, {x[t], y[t]}, t]", "x' = y, y' = x, y(0) = 1"},
        {"\\mathbf{y}' = y", "y' = y"},
        {"x' = [[1, 2], [3]] x", NULL, "the first has 2"},
        {"x' = x [[1, 2], [3, 4]]", NULL, "2 by 2 matrix"},
        {"x' = [[1, 2], [3, 4]] x + f", NULL, "`f` is a number"},
        {"x' = [[1, 2], [3, 4]] x + [t, 1]'", NULL, "a transpose, or a derivative"},
        {"x' = y, y' = x, x(0) = 1 y(0) = 2", NULL, "two readings"},
        {"x' = y, y' = x, z(0) = 1", NULL, "x or y"},
        {"y' = y, z'(0) = 1", NULL, "the unknown is y"},
        {"a' = b, b' = c, c' = f, f' = g, g' = h, h' = a", "a' = b, b' = c, c' = f, f' = g, g' = h, h' = a"},
        {"a' = b, b' = c, c' = f, f' = g, g' = h, h' = k, k' = a", NULL, "6 unknowns"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(unknowns_come_in_the_order_of_their_equations)
{
    /* As typed; the unknowns, their vector and the variable. */
    static const char *const ROWS[][4] = {
        {"y' = 2x, x' = x + y", "y or x", "X", "t"},
        {"x' + y' = 1, x' = y, w(0) = (1, 2)", "x or y", "w", "t"},
        {"y_2' = y_1 + x, y_1' = y_2", "y_2 or y_1", "y", "x"},
        {"du/ds = v, dv/ds = u", "u or v", "x", "s"},
        {"Y' = [[1, 2], [3, 4]] Y", "Y_1 or Y_2", "Y", "t"},
    };
    for (int i = 0; i < COUNT_OF(ROWS); i++) {
        Vocabulary vocabulary = attempt_statement(&arena, ROWS[i][0]).statement.vocabulary;
        assert_string_equal(strings_or(&arena, vocabulary.unknowns), ROWS[i][1]);
        assert_string_equal(vocabulary.unknown, ROWS[i][2]);
        assert_string_equal(vocabulary.variable, ROWS[i][3]);
    }
}

TEST(the_whole_system_is_one_equation_between_vectors)
{
    static const char *const ROWS[][2] = {
        {"x' = y, y' = x", "\\begin{bmatrix} x' \\\\ y' \\end{bmatrix}"},
        {"x' = [1 2; 3 4] x", "\\mathbf{x}'"},
        {"\\vec y' = [1 2; 3 4] \\vec y", "\\vec{y}'"},
    };
    for (int i = 0; i < COUNT_OF(ROWS); i++) {
        Relation whole = attempt_statement(&arena, ROWS[i][0]).statement.equation;
        assert_string_equal(printed(&arena, whole.sides.items[0], PRINT_LATEX), ROWS[i][1]);
    }
}

TEST(answers_have_vectors)
{
    static const Row ROWS[] = {
        {"c_1 e^t (1,2) + e^{-t}<1,-1>", "c_1*exp(t)*Matrix([[1], [2]]) + exp(-t)*Matrix([[1], [-1]])"},
        {"\\mathbf{x}(t) = \\sin t \\langle 1, t \\rangle", "X = sin(t)*Matrix([[1], [t]])"},
        {"(x, y) = [t e^t]^T", "Matrix([[x], [y]]) = Matrix([[t], [exp(t)]])"},
        {"y(t) = [t e^t]", "y = t*exp(t)"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), "x' = y, y' = x");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(matrices_and_vectors_are_read_in_every_spelling),
        cmocka_unit_test(unknowns_come_in_the_order_of_their_equations),
        cmocka_unit_test(the_whole_system_is_one_equation_between_vectors),
        cmocka_unit_test(answers_have_vectors),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    arena_free(&arena);
    return failed;
}
