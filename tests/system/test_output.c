/* What needs a hand inside the program. tests/system/test_files.py has the rest. */
#include "unit.h"

#include "system/disk.h"
#include "system/output.h"
#include "system/scratch.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static Arena arena;
static const char *folder;

static const char *in_folder(const char *name)
{
    return arena_format(&arena, "%s/%s", folder, name);
}

static OutputFile *stage(Output *output, const char *name, const char *text)
{
    OutputFile *file = output_create(output, name, NULL);
    output_write(file, text, strlen(text));
    return file;
}

/* Each test starts with one file, "old", and must leave only that, as it was. */
static int set_up(void **state)
{
    (void)state;
    folder = scratch_make(&arena);
    Output *output = output_open(folder, false, &(Faults){0});
    stage(output, "old", "before");
    bool done = output_commit(output, NULL);
    output_close(output);
    return !done;
}

static void assert_as_before(void)
{
    Buffer old = {&arena};
    assert_true(disk_read_head(&old, in_folder("old"), 100));
    assert_string_equal(buffer_string(&old), "before");
    assert_int_equal(unlink(in_folder("old")), 0);
    assert_int_equal(rmdir(folder), 0);
}

TEST(a_commit_that_fails_halfway_is_taken_back)
{
    Faults faults = {0};
    Output *output = output_open(folder, true, &faults);
    stage(output, "old", "after");
    stage(output, "deep/er/new", "after");
    unlink(output_finish(stage(output, "lost", "after")));
    assert_false(output_commit(output, NULL));
    output_close(output);
    assert_int_equal(faults.status, FAULT_SYSTEM);
    assert_as_before();
    faults_free(&faults);
}

TEST(a_withdrawn_file_is_not_committed)
{
    Output *output = output_open(folder, true, &(Faults){0});
    output_withdraw(stage(output, "old", "after"));
    assert_true(output_commit(output, NULL));
    output_close(output);
    assert_as_before();
}

TEST(folders_made_for_nothing_are_removed)
{
    Output *output = output_open(in_folder("a/b"), false, &(Faults){0});
    stage(output, "new", "after");
    output_close(output);
    assert_as_before();
}

TEST(a_mark_is_found_at_the_far_end_of_a_long_file)
{
    for (int run = 0; run < 2; run++) {
        Output *output = output_open(folder, false, &(Faults){0});
        OutputFile *file = output_create(output, "bank.zip", in_folder("a--b%é.yaml"));
        output_write(file, NEW_ARRAY(&arena, char, 50000 + run), 50000 + (size_t)run);
        output_write(file, output_provenance(file), strlen(output_provenance(file)));
        assert_non_null(strstr(output_provenance(file), "/a=2D-b=25=C3=A9.yaml)"));
        assert_true(output_commit(output, NULL));
        output_close(output);
    }
    unlink(in_folder("bank.zip"));
    assert_as_before();
}

TEST(running_out_of_memory_leaves_nothing_behind)
{
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        /* Still open at the exit, and no leak: volatile keeps the pointer where LeakSanitizer looks. */
        Output *volatile output = output_open(folder, true, &(Faults){0});
        stage(output, "old", "after");
        close(STDERR_FILENO);
        out_of_memory();
    }
    int status;
    waitpid(child, &status, 0);
    assert_int_equal(WEXITSTATUS(status), 3);
    assert_as_before();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(a_commit_that_fails_halfway_is_taken_back, set_up),
        cmocka_unit_test_setup(a_withdrawn_file_is_not_committed, set_up),
        cmocka_unit_test_setup(folders_made_for_nothing_are_removed, set_up),
        cmocka_unit_test_setup(a_mark_is_found_at_the_far_end_of_a_long_file, set_up),
        cmocka_unit_test_setup(running_out_of_memory_leaves_nothing_behind, set_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
