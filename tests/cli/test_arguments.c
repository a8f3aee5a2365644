#include "unit.h"

#include "cli/commands.h"

static Arena arena;
static Faults faults;

#define READ(...) read_words((char *[]){__VA_ARGS__, NULL})

static Call read_words(char **words)
{
    faults_free(&faults);
    Call call = {&arena, &faults};
    const Command *command = commands;
    while (!same_string(command->name, words[0]))
        command++;
    bool accepted = arguments_read(&call, command, words + 1);
    assert_int_equal(faults.status, accepted ? FAULT_WARNING : FAULT_CALL);
    return call;
}

TEST(values_follow_a_space_an_equals_sign_or_a_letter)
{
    Call call =
        READ("build", "-j4", "a.yaml", "--seed=0", "-o", "a=b", "b.yaml", "--engine=XeLaTeX", "--split");
    assert_int_equal(faults.status, 0);
    assert_int_equal(call.operands.count, 2);
    assert_int_equal(call.jobs.value, 4);
    assert_true(call.seed.given && !call.versions.given && call.pdf);
    assert_string_equal(call.output, "a=b");
    assert_string_equal(call.engine, "xelatex");
    assert_string_equal(READ("build", "a.yaml").output, "output");
}

TEST(lists_keep_their_order_and_drop_repeats)
{
    Call call = READ("build", "a.yaml", "--doc", "key, exam", "--doc=Key,worksheet");
    assert_int_equal(call.docs.count, 3);
    assert_string_equal(call.docs.items[1], "exam");
    assert_string_equal(call.docs.items[2], "worksheet");
}

TEST(a_space_parts_two_choices_or_joins_the_words_of_one)
{
    Call call = READ("solve", "y'=y", "--method", "series oliveira , long division");
    assert_int_equal(call.methods.count, 3);
    assert_string_equal(call.methods.items[2], "long-division");
}

TEST(some_flags_stand_in_for_the_operands)
{
    assert_true(READ("new", "--list").list && !faults.status);
    assert_true(READ("new", "--topic", "laplace").topic && !faults.status);
}

TEST(mathematics_that_starts_with_a_minus_is_no_flag)
{
    Call call = READ("grade", "-y''+y=x", "-h(0) = 1", "--answer", "-x", "--assume=a=1", "--assume", "-b<0");
    assert_int_equal(faults.status, 0);
    assert_int_equal(call.operands.count, 2);
    assert_string_equal(call.answer.chars, "-x");
    assert_string_equal(call.assume.items[0].chars, "a=1");
    assert_string_equal(call.assume.items[1].chars, "-b<0");
    assert_string_equal(READ("build", "--", "--pdf").operands.items[0].chars, "--pdf");
}

TEST(a_wrong_call_is_told_what_to_do)
{
    static struct {
        const char *expected;
        char *words[6];
    } cases[] = {
        {"Did you mean --versions?", {"build", "a", "--verions", "3"}},
        {"Did you mean --pdf?", {"build", "a", "-pdf"}},
        {"Did you mean --only?", {"build", "a", "-only", "A"}},
        {"Did you mean 'oliveira'?", {"solve", "y'=y", "--method", "olivera"}},
        {"It goes with build, json or mark.", {"solve", "y'=y", "--pdf"}},
        {"takes text or json, not 'latex'", {"grade", "y'=y", "--answer=1", "--format=latex"}},
        {"from 1 to 10000, not '0'", {"build", "a", "--versions", "0"}},
        {"not '-1'", {"build", "a", "--seed", "-1"}},
        {"not '3x'", {"build", "a", "-j3x"}},
        {"not '99999999999999999999'", {"build", "a", "--seed", "99999999999999999999"}},
        {"-o needs a value", {"build", "a", "-o", "--pdf"}},
        {"--lang needs a value", {"build", "a", "--lang"}},
        {"--doc takes worksheet", {"build", "a", "--doc", ","}},
        {"--pdf takes no value", {"build", "a", "--pdf=no"}},
        {"--seed is given twice", {"build", "a", "--seed=1", "--seed=2"}},
        {"build needs a problem set", {"build", "--pdf"}},
        {"the name is empty", {"build", ""}},
        {"'b' is a second", {"json", "a", "b"}},
        {"'c' is a third", {"mark", "a", "b", "c"}},
        {"mark needs a problem set and a table", {"mark", "a"}},
        {"new needs a name", {"new"}},
        {"'b' is a second", {"new", "--list", "a", "b"}},
        {"--name-column needs --roster", {"build", "a", "--name-column", "2"}},
        {"Did you mean 'parameters'?", {"solve", "y'=y", "--method", "series, variation of parameters"}},
        {"export needs --format", {"export", "a"}},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        read_words(cases[i].words);
        assert_int_equal(faults.list.count, 1);
        Buffer said = {&arena};
        fault_describe(&said, &faults.list.items[0]);
        if (!strstr(buffer_string(&said), cases[i].expected))
            fail_msg("expected \"%s\" in: %s", cases[i].expected, said.chars);
    }
}

TEST(each_flag_has_a_bit_to_mark_it_as_seen)
{
    int count = 0;
    while (flags[count].name)
        count++;
    assert_in_range(count, 1, 64);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_follow_a_space_an_equals_sign_or_a_letter),
        cmocka_unit_test(lists_keep_their_order_and_drop_repeats),
        cmocka_unit_test(a_space_parts_two_choices_or_joins_the_words_of_one),
        cmocka_unit_test(some_flags_stand_in_for_the_operands),
        cmocka_unit_test(mathematics_that_starts_with_a_minus_is_no_flag),
        cmocka_unit_test(a_wrong_call_is_told_what_to_do),
        cmocka_unit_test(each_flag_has_a_bit_to_mark_it_as_seen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
