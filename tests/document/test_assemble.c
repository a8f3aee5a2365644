#include "unit.h"

#include "document/assemble.h"
#include "sets/reading.h"
#include "template/built_in.h"

static int written;

static bool count_problem(Buffer *out, const Draft *draft, const Placed *placed)
{
    (void)out, (void)draft, (void)placed;
    written++;
    return true;
}

/* How many problems are solved and written for 20 versions. */
static int solved_for(const char *yaml, bool unordered)
{
    Faults *faults = test_faults();
    Edition edition = {dealt(yaml, (PaperOptions){20}), built_in_library()};
    edition.phrases = phrases_open(&test_arena, edition.library, NULL, (Span){0}, faults);
    assert_true(edition_lay_out(&edition, &test_arena, faults));
    const Document *counter = &(Document){"counter", .unordered = unordered, .write_problem = count_problem};
    take_report();
    written = 0;
    assert_true(assemble_documents(&(Assembly){&edition, {&counter, 1}, 1, NULL, faults}, &test_arena));
    library_close(edition.library);
    return written;
}

TEST(a_problem_that_does_not_vary_is_solved_once_for_all_versions)
{
    assert_int_equal(solved_for("- y' = y\n- y' = x", false), 2);
    assert_int_equal(solved_for("- y' = y\n- {equation: y' = a y, vary: {a: 1..50}}", false), 1 + 20);
}

TEST(a_shuffled_problem_is_solved_once_for_each_number_that_it_gets)
{
    assert_int_equal(solved_for("sections: [{shuffle: true, problems: [y' = y, y' = x]}]", false), 4);
}

TEST(choices_are_made_for_each_version_only_where_their_order_is_printed)
{
    assert_int_equal(solved_for("- {equation: y'' = y + x, choices: 3}", false), 20);
    assert_int_equal(solved_for("- {equation: y'' = y + x, choices: 3}", true), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        READING_TEST(a_problem_that_does_not_vary_is_solved_once_for_all_versions),
        READING_TEST(a_shuffled_problem_is_solved_once_for_each_number_that_it_gets),
        READING_TEST(choices_are_made_for_each_version_only_where_their_order_is_printed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
