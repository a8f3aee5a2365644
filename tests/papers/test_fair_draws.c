/* `draws: 2`, and the warnings of a set without it. Answers are compared as the solver prints them. */
#include "formula/print.h"
#include "sets/reading.h"
#include "solve/solve.h"

#define AT_REST "- equation: y'' + y = 0, y(0) = a, y'(0) = b\n  vary: {a: 0..2, b: 0..2}\n"
#define SPRING "- equation: m x'' + k x = 0, x(0) = 1, x'(0) = 0\n  vary: {m: 1..5, w: 2..6, k: m w^2}\n"
#define CHOSEN "- {equation: y'' + 2y' + y = 0, choices: 4}\n"
#define ROSTER "ID,Name\n1,A\n2,B\n3,C\n4,D\n5,E\n6,F\n7,G\n8,H\n9,I\n10,J\n11,K\n12,L\n"

enum { SEEDS = 20 };

/* Forgets earlier warnings. */
static const PaperSet *dealt_by(const char *key, int seed, const char *problems, PaperOptions options)
{
    take_report();
    return dealt(arena_format(&test_arena, "%s\nseed: %d\nproblems:\n%s", key, seed, problems), options);
}

static const PaperSet *fair(int seed, const char *problems, PaperOptions options)
{
    return dealt_by("draws: 2", seed, problems, options);
}

static const Expr *answer_at(const PaperSet *paper_set, int paper, int number, int part)
{
    Drawn *drawn = NEW(&test_arena, Drawn);
    *drawn = drawn_at(paper_set, paper, number);
    const Solved *solved = solve(&(Work){&test_arena, test_faults()}, &drawn->request);
    assert_non_null(solved);
    return solved->answers.items[part].goal.value;
}

static int different_answers(const PaperSet *paper_set, int part)
{
    Strings seen = {0};
    for (int paper = 0; paper < paper_set->papers.count; paper++)
        for (int copy = 0; copy < paper_set->set->sections.items[0].exercises.items[0].count; copy++) {
            const char *answer = printed(&test_arena, answer_at(paper_set, paper, copy, part), PRINT_TEXT);
            if (!strings_hold(seen, answer))
                PUSH(&test_arena, seen, answer);
        }
    return seen.count;
}

static const char *statement_at(const PaperSet *paper_set, int paper)
{
    Posed posed = drawn_at(paper_set, paper, 0).request.posed;
    const char *statement = posed.equation.chars;
    EACH (given, posed.givens)
        statement = arena_format(&test_arena, "%s; %s", statement, given->value.chars);
    return statement;
}

static int occurrences(const char *text, const char *piece)
{
    int count = 0;
    for (; (text = strstr(text, piece)); text++)
        count++;
    return count;
}

TEST(versions_have_different_answers_while_there_are_any)
{
    int repeating = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
        assert_int_equal(different_answers(fair(seed, SPRING, (PaperOptions){5}), 0), 5);
        assert_string_equal(take_report(), "");
        repeating += different_answers(dealt_by("draws: 1", seed, SPRING, (PaperOptions){5}), 0) < 5;
    }
    assert_true(repeating > SEEDS / 2);
}

TEST(then_each_answer_comes_again_in_turn_with_another_statement)
{
    const PaperSet *paper_set = fair(1, SPRING, (PaperOptions){10});
    assert_contains(take_report(), "only 5 different answers were found for 10 papers");
    for (int i = 0; i < 10; i++)
        for (int j = 0; j < i; j++) {
            assert_string_not_equal(statement_at(paper_set, i), statement_at(paper_set, j));
            if (i / 5 == j / 5)
                assert_false(expr_same(answer_at(paper_set, i, 0, 0), answer_at(paper_set, j, 0, 0)));
        }
}

TEST(it_is_the_answer_to_what_is_asked_that_differs)
{
    static const char *const problems[] = {
        "- {generate: {roots: repeated, forcing: exponential}, ask: homogeneous}",
        "- {generate: {forcing: exponential}, ask: annihilator}",
        "- {generate: {roots: imaginary, conditions: initial}, ask: period}",
        "- {generate: {roots: repeated, forcing: exponential}, parts: [homogeneous, particular]}",
        "- {equation: \"y' = a, y(0) = b\", vary: {a: 1..4, b: 1..4}, ask: y(1)}",
    };
    for (int i = 0; i < COUNT_OF(problems); i++)
        for (int seed = 0; seed < SEEDS / 4; seed++)
            assert_int_equal(different_answers(fair(seed, problems[i], (PaperOptions){6}), 0), 6);
}

TEST(no_answer_is_trivial_and_all_have_as_many_terms)
{
    const PaperOptions options[] = {{9}, {0, sound_roster(ROSTER)}};
    for (int run = 0; run < SEEDS; run++) {
        const PaperSet *paper_set = fair(run, AT_REST, options[run % 2]);
        for (int paper = 0; paper < paper_set->papers.count; paper++) {
            const Expr *answer = answer_at(paper_set, paper, 0, 0);
            assert_true(answer->kind == EXPR_SUM && answer->count == 2);
        }
    }
}

TEST(a_solution_that_stays_put_is_trivial_even_where_it_is_commonest)
{
    const char *problem = "- {equation: \"y' = a y, y(0) = b\", vary: {a: 1..3, b: [0, 0, 0, 0, 1]}}";
    assert_int_equal(different_answers(fair(1, problem, (PaperOptions){3}), 0), 3);
    assert_string_equal(take_report(), "");
    fair(1, "- {equation: \"y' + a y = 2a, y(0) = 2\", vary: {a: 1..3}}", (PaperOptions){0});
    assert_contains(take_report(), "every draw that was tried has a trivial answer");
}

TEST(a_draw_that_cannot_be_asked_is_passed_over)
{
    const char *problem = "- {equation: x'' + c x' + x = 0, vary: {c: [-2, 2]}, ask: damping}";
    for (int seed = 0; seed < SEEDS / 4; seed++)
        assert_contains(statement_at(fair(seed, problem, (PaperOptions){0}), 0), "; 2");
}

TEST(nobody_depends_on_how_many_others_there_are)
{
    static const char *const problems[] = {
        SPRING, SPRING "  count: 7\n", SPRING "  parts: [period, solution]\n", "- generate: {forcing: trig}"};
    const Roster *class = sound_roster(ROSTER), *few = sound_roster("ID,Name\n12,L\n3,C\n");
    for (int i = 0; i < COUNT_OF(problems); i++) {
        const PaperSet *all = fair(1, problems[i], (PaperOptions){0, class});
        const PaperSet *two = fair(1, problems[i], (PaperOptions){0, few});
        assert_string_equal(all->papers.items[11].fingerprint, two->papers.items[0].fingerprint);
        assert_string_equal(all->papers.items[2].fingerprint, two->papers.items[1].fingerprint);
        const PaperSet *many = fair(1, problems[i], (PaperOptions){40});
        for (int count = 1; count < 10; count += 4)
            assert_string_equal(
                fair(1, problems[i], (PaperOptions){count})->papers.items[count - 1].fingerprint,
                many->papers.items[count - 1].fingerprint);
    }
}

TEST(the_problems_of_one_student_have_different_answers)
{
    const Roster *one = sound_roster("ID,Name\n7,G\n");
    for (int seed = 0; seed < SEEDS; seed++)
        assert_int_equal(different_answers(fair(seed, SPRING "  count: 5\n", (PaperOptions){0, one}), 0), 5);
}

TEST(methods_and_names_change_no_draw)
{
    const char *key = "draws: 2\nmethods: [series]\nnames: {constants: K}\ndetail: full";
    assert_string_equal(dealt_by(key, 1, SPRING, (PaperOptions){4})->papers.items[3].fingerprint,
                        fair(1, SPRING, (PaperOptions){4})->papers.items[3].fingerprint);
}

TEST(fingerprints_tell_the_rules_apart_just_where_the_papers_differ)
{
    const char *plain = "- y' = y";
    PaperOptions one = {0};
    assert_string_not_equal(fair(1, CHOSEN, one)->papers.items->fingerprint,
                            dealt_by("draws: 1", 1, CHOSEN, one)->papers.items->fingerprint);
    assert_string_equal(dealt_by("", 1, CHOSEN, one)->papers.items->fingerprint,
                        dealt_by("draws: 1", 1, CHOSEN, one)->papers.items->fingerprint);
    assert_string_equal(fair(1, plain, one)->papers.items->fingerprint,
                        dealt_by("", 1, plain, one)->papers.items->fingerprint);
}

TEST(without_the_key_what_is_unfair_is_warned_of_once)
{
    static const struct {
        const char *problem, *warning;
        int versions;
    } cases[] = {
        {AT_REST, "has a trivial answer", 9},
        {SPRING "  choices: 2\n", "have the same answer", 6},
        {CHOSEN, "can be guessed", 6},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        dealt_by("", 1, cases[i].problem, (PaperOptions){cases[i].versions});
        const char *report = take_report();
        assert_contains(report, cases[i].warning);
        assert_int_equal(occurrences(report, "`draws: 2`"), 1);
        dealt_by("draws: 1", 1, cases[i].problem, (PaperOptions){6});
        assert_null(strstr(take_report(), "`draws"));
    }
    dealt_by("", 1, CHOSEN CHOSEN CHOSEN CHOSEN CHOSEN CHOSEN, (PaperOptions){3});
    assert_int_equal(occurrences(take_report(), "warning:"), 3);
}

TEST(without_the_key_what_is_fair_gets_no_warning)
{
    dealt_by("", 1, "- generate: {conditions: initial}\n- {equation: y' = a y, vary: {a: 1..9}}",
             (PaperOptions){9});
    assert_string_equal(take_report(), "");
}

TEST(the_key_is_one_or_two)
{
    assert_contains(refusal_of("draws: 3\nproblems: [y' = y]"), "a whole number from 1 to 2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        READING_TEST(versions_have_different_answers_while_there_are_any),
        READING_TEST(then_each_answer_comes_again_in_turn_with_another_statement),
        READING_TEST(it_is_the_answer_to_what_is_asked_that_differs),
        READING_TEST(no_answer_is_trivial_and_all_have_as_many_terms),
        READING_TEST(a_solution_that_stays_put_is_trivial_even_where_it_is_commonest),
        READING_TEST(a_draw_that_cannot_be_asked_is_passed_over),
        READING_TEST(nobody_depends_on_how_many_others_there_are),
        READING_TEST(the_problems_of_one_student_have_different_answers),
        READING_TEST(methods_and_names_change_no_draw),
        READING_TEST(fingerprints_tell_the_rules_apart_just_where_the_papers_differ),
        READING_TEST(without_the_key_what_is_unfair_is_warned_of_once),
        READING_TEST(without_the_key_what_is_fair_gets_no_warning),
        READING_TEST(the_key_is_one_or_two),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
