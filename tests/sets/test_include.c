/* Sets that include other files, in a scratch folder whose "book" holds the main file. */
#include "sets/reading.h"
#include "system/scratch.h"

#include <sys/stat.h>
#include <unistd.h>

static const char *folder;

static const char *at(const char *name)
{
    return arena_format(&test_arena, "%s/%s", folder, name);
}

static int make_folder(void **state)
{
    (void)state;
    folder = scratch_make(&test_arena);
    return mkdir(at("book"), 0700) || mkdir(at("book/part"), 0700);
}

static int remove_folder(void **state)
{
    scratch_remove(folder);
    return reading_end(state);
}

static void put(const char *name, const char *text)
{
    scratch_write(at(name), text);
}

static bool load(Set *set, const char *yaml, bool trusted)
{
    put("book/main.yaml", yaml);
    return set_load(set, &test_arena, test_faults(), at("book/main.yaml"), &(Overrides){.trusted = trusted});
}

static const char *refusal_to_include(const char *name)
{
    Set set;
    assert_false(load(&set, arena_format(&test_arena, "sections: [{include: %s}]", name), false));
    return take_report();
}

TEST(includes_are_relative_and_inherit_settings)
{
    put("book/part/one.yaml",
        "detail: full\nsections: [{title: Mine, include: two.yaml}, {include: two.yaml}]");
    put("book/part/two.yaml", "title: Two\nrule: compare\nproblems: [y' = y]");
    Set set;
    assert_true(load(&set, "points: 2\nsections: [{include: part/one.yaml}]", false));
    assert_int_equal(set.sections.count, 2);
    assert_string_equal(set.sections.items[0].title.text.chars, "Mine");
    assert_string_equal(set.sections.items[1].title.text.chars, "Two");
    const Settings *settings = set.sections.items[1].exercises.items[0].settings;
    assert_true(settings->points == 2000 && settings->detail == DETAIL_FULL &&
                same_string(settings->rule, "compare"));
    assert_string_equal(set.files.items[2], at("book/part/two.yaml"));
}

TEST(a_cycle_and_a_missing_file_are_faults)
{
    put("book/part/one.yaml", "sections: [{include: ../main.yaml}]");
    assert_contains(refusal_to_include("part/one.yaml"), "main.yaml includes itself");
    assert_contains(refusal_to_include("none.yaml"), "main.yaml:1:22: error: cannot read");
    assert_int_equal(mkfifo(at("book/pipe.yaml"), 0600), 0);
    assert_contains(refusal_to_include("pipe.yaml"), "not a plain file");
}

TEST(only_a_trusted_set_reaches_outside_its_folder)
{
    put("book-secret.yaml", "- text: private");
    put("book/notes.txt", "- text: private");
    assert_int_equal(symlink("../book-secret.yaml", at("book/link.yaml")), 0);
    const char *names[] = {"../book-secret.yaml", at("book-secret.yaml"), "link.yaml", "notes.txt"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        const char *report = refusal_to_include(names[i]);
        assert_contains(report, "only .yaml and .yml files in or under its own folder");
        assert_null(strstr(report, "text: private"));
    }
    Set set;
    assert_true(load(&set, "sections: [{include: ../book-secret.yaml}]", true));
}

TEST(includes_cannot_multiply_without_limit)
{
    for (int i = 0; i < 15; i++)
        put(arena_format(&test_arena, "book/%d.yaml", i),
            arena_format(&test_arena, "sections: [&a {include: %d.yaml}, *a, *a, *a]", i + 1));
    put("book/15.yaml", "- y' = y");
    assert_contains(refusal_to_include("0.yaml"), "past the limit of 5000 files");
}

#define IN_FOLDER(test) cmocka_unit_test_setup_teardown(test, make_folder, remove_folder)

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_FOLDER(includes_are_relative_and_inherit_settings),
        IN_FOLDER(a_cycle_and_a_missing_file_are_faults),
        IN_FOLDER(only_a_trusted_set_reaches_outside_its_folder),
        IN_FOLDER(includes_cannot_multiply_without_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
