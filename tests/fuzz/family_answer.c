/* Grades the input as an answer in any family. Its first byte picks the question, from `a` on. */
#include "fuzz/target.h"
#include "grading/grade.h"
#include "solve/families.h"
#include "solve/solve.h"

static const char *const questions[][2] = {
    {"x' = x + 2y, y' = 3x + 2y + t", "solution"},
    {"x' = [[1, -5], [1, -3]] x", "eigenvalues"},
    {"x' = [[3, -4], [1, -1]] x", "exponential"},
    {"y'' + 3y' + 2y = t, y(0) = 1, y'(0) = 0", "system"},
    {"x' = y, y' = -x, x(0) = 1, y(0) = 0", "equation"},
    {"y'' + y = tan x", "solution"},
    {"xy' + 2y = sin x, y(pi) = 0", "solution"},
    {"xy' + 2y = sin x, y(pi) = 0", "interval"},
    {"x^2 y'' - 2y = 0", "wronskian"},
    {"y'' = xy", "solution"},
    {"y' = x y^2", "solution"},
    {"y' = x/y, y(0) = -2", "solution"},
    {"y' = y^2 (4 - y^2)", "equilibria"},
    {"a_n = a_{n-1} + 2a_{n-2} + n", "solution"},
    {"F_n = F_{n-1} + F_{n-2}, F_0 = 0, F_1 = 1", "F(10)"},
    {"y' + y = u(t - 1), y(0) = 0", "solution"},
    {"y'' + λy = 0, y'(0) = 0, y'(L) = 0", "eigenvalues"},
};

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (size == 0)
        return 0;
    Arena arena = {0};
    Faults faults = {0};
    Work work = {&arena, &faults};
    const char *const *question = questions[(uint8_t)(bytes[0] - 'a') % COUNT_OF(questions)];
    Text word = text_named(&arena, "ask", question[1]);
    Ask ask;
    ask_read(&ask, &word, &faults);
    Request request = {{text_named(&arena, "equation", question[0])}, {&ask, 1, 1}, .answers_only = true};
    const Solved *solved = solve(&work, &request);
    if (!solved)
        abort();
    Text typed = typed_text(&arena, bytes + 1, size - 1);
    Verdict verdict = grade(&work, solved, solved->answers.items, &typed, NULL, 0);
    if (faults.list.count || (verdict.finding == FOUND_UNREADABLE && !verdict.obstacle.message))
        abort();
    faults_free(&faults);
    arena_free(&arena);
    return 0;
}
