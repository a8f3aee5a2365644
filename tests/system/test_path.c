#include "unit.h"

#include "base/texts.h"
#include "system/path.h"

static Arena arena;

TEST(a_path_comes_apart_and_joins_again)
{
    assert_string_equal(path_folder(&arena, "a/b/quiz.v2.yaml"), "a/b");
    assert_string_equal(path_folder(&arena, "quiz.yaml"), ".");
    assert_string_equal(path_folder(&arena, "/quiz.yaml"), "/");
    assert_string_equal(path_stem(&arena, "a.b/quiz.v2.yaml"), "quiz.v2");
    assert_string_equal(path_stem(&arena, "a.b/.quiz"), ".quiz");
    assert_string_equal(path_join(&arena, "a/", "b"), "a/b");
    assert_string_equal(path_join(&arena, ".", "b"), "b");
    assert_string_equal(path_join(&arena, "a", "/b"), "/b");
}

TEST(a_safe_name_keeps_letters_of_any_script_and_nothing_that_a_shell_reads)
{
    assert_string_equal(path_safe_name(&arena, "O'Neil, Zoë 王"), "O-Neil-Zoë-王");
    assert_string_equal(path_safe_name(&arena, "../../a/$(b);\n*"), "a-b");
    assert_string_equal(path_safe_name(&arena, "2×3 ª ｱ"), "2×3");
    assert_string_equal(path_safe_name(&arena, "-rf"), "rf");
    assert_string_equal(path_safe_name(&arena, "a\xE2\x80\x8Bz\xFF"), "a-z");
    assert_string_equal(path_safe_name(&arena, ".."), "unnamed");
}

TEST(a_long_name_is_cut_between_characters)
{
    assert_int_equal(strlen(path_safe_name(&arena, repeated(&arena, "王", 100))), 78);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_path_comes_apart_and_joins_again),
        cmocka_unit_test(a_safe_name_keeps_letters_of_any_script_and_nothing_that_a_shell_reads),
        cmocka_unit_test(a_long_name_is_cut_between_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
