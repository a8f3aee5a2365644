/* A build without MD4C refuses Markdown. */
#include "markup/markdown.h"
#include "unit.h"

TEST(all_the_texts_of_a_file_are_one_fault)
{
    Arena arena = {0};
    Faults faults = {0};
    for (int i = 0; i < 3; i++) {
        Text text = text_named(&arena, "set.yaml", "Solve *this*.");
        assert_false(markdown_check(&text, false, &faults));
    }
    assert_int_equal(faults.list.count, 1);
    assert_int_equal(faults.status, FAULT_INPUT);
    assert_non_null(strstr(faults.list.items[0].message, "set.yaml has Markdown"));
    faults_free(&faults);
    arena_free(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(all_the_texts_of_a_file_are_one_fault)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
