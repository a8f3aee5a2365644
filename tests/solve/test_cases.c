/* The joining of cases by itself. This file stands in for the solver of one case, as the real one has no
 * known way to fail a self-check. */
#include "answer/ask.h"
#include "solve/cases.h"
#include "unit.h"

static FaultKind fault_without_cases;
static int cases_tried;

const Solved *solve_one_case(Work *work, const Request *request, const char *deciding[2])
{
    (void)deciding;
    bool in_case = request->posed.assumptions.count > 0;
    cases_tried += in_case;
    fault_add(work->faults, in_case ? FAULT_INPUT : fault_without_cases, (Span){0}, "%s",
              in_case ? "in a case" : "without cases");
    return NULL;
}

static void expect_faults(FaultKind kind, int tried, const char *message)
{
    static const AskRow caseless = {"particular", .caseless = true}, cased = {"solution"};
    Arena arena = {0};
    Faults faults = {0};
    Work work = {&arena, &faults};
    Request request = {.asks = {(Ask[]){{&caseless}, {&cased}}, 2}};
    fault_without_cases = kind;
    cases_tried = 0;
    assert_null(solve_by_cases(&work, &request, (const char *[]){"c^2", "4k"}));
    assert_int_equal(cases_tried, tried);
    assert_int_equal(faults.status, kind);
    assert_int_equal(faults.list.count, 1);
    EACH (fault, faults.list)
        assert_string_equal(fault->message, message);
    faults_free(&faults);
    arena_free(&arena);
}

TEST(a_failed_self_check_without_cases_is_passed_on_and_ends_the_work)
{
    expect_faults(FAULT_SELF_CHECK, 0, "without cases");
}

TEST(a_refusal_without_cases_is_dropped_and_the_cases_are_tried)
{
    expect_faults(FAULT_INPUT, 1, "in a case");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failed_self_check_without_cases_is_passed_on_and_ends_the_work),
        cmocka_unit_test(a_refusal_without_cases_is_dropped_and_the_cases_are_tried),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
