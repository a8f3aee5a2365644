/* Grades the input as an answer. Its first byte picks the question and the digits. */
#include "families/constant_coefficients/asks/asks.h"
#include "fuzz/target.h"
#include "grading/grade.h"
#include "solve/solve.h"

static const char *const equations[] = {
    "y'' + 2y' + 5y = cos x, y(0) = 1, y'(0) = 0",
    "y'' + y' + y = x e^x",
    "y'' + y = sin 2x, y(0) = 0, y(pi) = 0",
};

static const int demands[] = {0, 4, DIGITS_EXACT};

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (size == 0)
        return 0;
    Arena arena = {0};
    Faults faults = {0};
    Work work = {&arena, &faults};
    Ask ask = {&ask_table[bytes[0] % ASK_COUNT], text_named(&arena, "ask", "y'(1)")};
    const char *equation = equations[bytes[0] / ASK_COUNT % COUNT_OF(equations)];
    Request request = {{text_named(&arena, "equation", equation)}, {&ask, 1, 1}, .answers_only = true};
    const Solved *solved = solve(&work, &request);
    Text typed = typed_text(&arena, bytes + 1, size - 1);
    if (solved) {
        int digits = demands[bytes[0] / ASK_COUNT / COUNT_OF(equations) % COUNT_OF(demands)];
        Verdict verdict = grade(&work, solved, solved->answers.items, &typed, NULL, digits);
        if (faults.list.count || (verdict.finding == FOUND_UNREADABLE && !verdict.obstacle.message))
            abort();
        if (verdict_accepts(&verdict))
            result_with(&work, solved, solved->answers.items, &verdict);
    }
    faults_free(&faults);
    arena_free(&arena);
    return 0;
}
