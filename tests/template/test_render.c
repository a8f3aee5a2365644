/* What Jinja2 cannot judge: LaTeX, laziness, single blocks, the user's folder, faults, limits and threads. */
#include "base/texts.h"
#include "system/scratch.h"
#include "template/render.h"
#include "unit.h"

#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

static const Source BUILTINS[] = {
    SOURCE("sheet.tex", "\\BLOCK{set all = problems|length}\\BLOCK{set rule = '--'|safe}"
                        "[\\BLOCK{block head}head\\BLOCK{endblock}|\\BLOCK{if false}"
                        "\\BLOCK{block problem}\\VAR{rule}\\VAR{title}\\BLOCK{endblock}\\BLOCK{endif}]"),
    SOURCE("steps/a.tex", "\\BLOCK{for i in range(3)}\\VAR{title ~ i}\\BLOCK{endfor}"),
    SOURCE("steps.tex", "\\BLOCK{include 'steps/' ~ 'a.tex'}"),
};

typedef struct {
    Arena arena;
    const char *folder;
    Value context;
    const char *block;
    int calls, failing_item;
    size_t most_memory;
} Bench;

static Value count_call(Arena *arena, const void *bench)
{
    (void)arena;
    ((Bench *)bench)->calls++;
    return value_string("x^2");
}

static Value make_problem(Arena *arena, void *data, int index)
{
    Bench *bench = data;
    bench->most_memory = arena->total > bench->most_memory ? arena->total : bench->most_memory;
    return index == bench->failing_item ? value_absent() : value_raw(arena_format(arena, "%99d", index));
}

static int open_bench(void **state)
{
    Bench *bench = *state = calloc(1, sizeof *bench);
    if (!bench)
        return 1;
    Arena *arena = &bench->arena;
    bench->failing_item = -1;
    bench->folder = scratch_make(arena);
    bench->context = OBJECT(arena, {"title", value_string("R&D")}, {"hint", value_absent()},
                            {"formula", OBJECT(arena, {"latex", value_computed(count_call, bench)})});
    return 0;
}

static int close_bench(void **state)
{
    Bench *bench = *state;
    scratch_remove(bench->folder);
    arena_free(&bench->arena);
    free(bench);
    return 0;
}

static const char *path_of(Bench *bench, const char *name)
{
    return arena_format(&bench->arena, "%s/%s", bench->folder, name);
}

/* Renders the user's sheet.tex. Gives the output, or "failed", and then the faults. */
static const char *outcome(Bench *bench, const char *text)
{
    scratch_write(path_of(bench, "sheet.tex"), text);
    Library *library = library_open(bench->folder, BUILTINS, COUNT_OF(BUILTINS));
    Faults faults = {0};
    Buffer out = {&bench->arena};
    Rendering rendering = {library, MARKUP_LATEX, sink_to_buffer(&out), &faults};
    if (!(bench->block ? render_block(&rendering, "sheet.tex", bench->block, bench->context)
                       : render_template(&rendering, "sheet.tex", bench->context))) {
        out.length = 0;
        buffer_add(&out, "failed");
    }
    EACH (fault, faults.list)
        fault_describe(&out, fault);
    faults_free(&faults);
    library_close(library);
    return buffer_string(&out);
}

static void expect(Bench *bench, const char *text, const char *part)
{
    const char *result = outcome(bench, text);
    if (!strstr(result, part))
        fail_msg("%.200s\ngave: %.500s\nwithout: %s", text, result, part);
}

TEST(strings_are_escaped_and_latex_fields_are_not)
{
    assert_string_equal(outcome(*state, "\xEF\xBB\xBF\\VAR{title} \\VAR{formula} \\VAR{formula ~ '%'}"),
                        "R\\&D x^2 x^2\\%");
}

TEST(a_field_is_computed_only_when_it_is_asked_for)
{
    Bench *bench = *state;
    assert_string_equal(outcome(bench, "\\BLOCK{if formula}a\\BLOCK{endif}"), "a");
    assert_int_equal(bench->calls, 0);
    outcome(bench, "\\VAR{formula}");
    assert_int_equal(bench->calls, 1);
}

TEST(a_lazy_list_holds_one_item_at_a_time_and_may_fail)
{
    Bench *bench = *state;
    const char *text = "\\BLOCK{for p in problems}\\VAR{p}\\BLOCK{endfor}";
    value_set(bench->context, "problems", value_lazy_list(10000, make_problem, bench));
    assert_int_equal(strlen(outcome(bench, text)), 990000);
    assert_true(bench->most_memory < 100000);
    bench->failing_item = 5;
    assert_string_equal(outcome(bench, text), "failed");
}

TEST(a_user_overrides_one_block_of_the_template_of_the_same_name)
{
    Bench *bench = *state;
    const char *text = "\\BLOCK{extends 'builtin/sheet.tex'}\n% ours\n"
                       "\\BLOCK{block head}our \\VAR{super()}\\BLOCK{endblock}\n"
                       "\\BLOCK{block problem}(\\VAR{super()})\\BLOCK{endblock}\n";
    bench->block = "problem";
    assert_string_equal(outcome(bench, text), "(--R\\&D)");
    expect(bench, "a", "this template has no block problem");
    bench->block = NULL;
    value_set(bench->context, "problems", value_list(&bench->arena));
    assert_string_equal(outcome(bench, text), "[our head|]");
    expect(bench, "\\BLOCK{extends 'builtin/sheet.tex'}\\BLOCK{block haed}\\BLOCK{endblock}",
           "Did you mean head?");
}

TEST(a_fault_has_file_line_caret_and_suggestion)
{
    expect(*state, "a\r\nb \\VAR{titel}",
           "/sheet.tex:2:8: error: unknown name titel\n    b \\VAR{titel}\n           ^~~~~\n  Did you mean "
           "title?\n");
    static const char *const cases[][2] = {
        {"\\VAR{formula.latx}", "1:14: error: formula has no field latx"},
        {"\\VAR{hint}", "is defined"},
        {"\\VAR{title|uper}", "Did you mean upper?"},
        {"\\BLOCK{inclde 'a'}", "Did you mean include?"},
        {"\\BLOCK{include 'step.tex'}", "Did you mean steps.tex?"},
        {"\\BLOCK{if title}\n\\BLOCK{endfor}", "expected endif for the if on line 1"},
        {"\\VAR{'\\textbf'}", "a lone backslash"},
        {"\\VAR{'\\noindent'}", "a lone backslash"},
        {"\\VAR{none}", "cannot be printed"},
        {"\\VAR{[1]}", "cannot be printed"},
        {"\\VAR{'\\\\pi'|safe|upper}", "names of LaTeX commands"},
        {"\\VAR{999999999999999999 * 99}", "too large"},
        {"\\COMMENT{\\textbf{a}}", "cannot hold braces"},
        {"\\BLOCK{extends 'steps.tex'}\nlost", "2:1: error: this would never be printed"},
        {"\\VAR{title}\\BLOCK{extends 'steps.tex'}", "first tag"},
        {"caf\xE9", "1:4: error: this is not UTF-8"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        expect(*state, cases[i][0], cases[i][1]);
}

TEST(no_name_leads_out_of_the_folder)
{
    static const char *const names[] = {"../a", "/a", "a/../../b", "builtin/../a", "", ".hidden", "a//b"};
    Bench *bench = *state;
    for (int i = 0; i < COUNT_OF(names); i++)
        expect(bench, arena_format(&bench->arena, "\\BLOCK{include '%s'}", names[i]),
               "inside the templates folder");
    assert_int_equal(symlink("sheet.tex", path_of(bench, "link.tex")), 0);
    expect(bench, "\\BLOCK{include 'link.tex'}", "symbolic link");
}

TEST(a_file_that_is_no_template_can_be_read_from_either_place)
{
    Bench *bench = *state;
    outcome(bench, "\\VAR{");
    Library *library = library_open(bench->folder, BUILTINS, COUNT_OF(BUILTINS));
    Faults faults = {0};
    assert_string_equal(library_source(library, "sheet.tex", &faults)->chars, "\\VAR{");
    assert_string_equal(library_source(library, "builtin/sheet.tex", &faults)->chars, BUILTINS[0].chars);
    assert_null(library_source(library, "phrases/xx.yaml", &faults));
    assert_int_equal(faults.list.count, 0);
    library_close(library);
}

TEST(runaway_templates_are_refused)
{
    Bench *bench = *state;
    Arena *arena = &bench->arena;
    expect(bench, "\\BLOCK{include 'sheet.tex'}", "nested more than 200 deep");
    expect(bench, "\\BLOCK{extends 'sheet.tex'}", "put builtin/ before its name");
    expect(bench, repeated(arena, "\\BLOCK{if 1}", 5000), "nested more than 50 deep");
    expect(bench, arena_format(arena, "\\VAR{%s", repeated(arena, "(not [", 5000)),
           "nested more than 50 deep");
    expect(bench, arena_format(arena, "\\VAR{%s1}", repeated(arena, "1+", 5000)), "more than 100 operations");
    expect(bench, repeated(arena, "\\BLOCK{set title = title ~ title}", 60), "limit on work");
    expect(bench, "\\BLOCK{for i in range(2000000000)}\\BLOCK{endfor}", "limit on work");
    expect(bench,
           arena_format(arena, "%s%s",
                        repeated(arena, "\\BLOCK{for i in range(200000) + []}\\BLOCK{if i == 0}", 10),
                        repeated(arena, "\\BLOCK{endif}\\BLOCK{endfor}", 10)),
           "limit on work");
}

static bool count_bytes(void *total, const char *bytes, size_t length)
{
    (void)bytes;
    *(size_t *)total += length;
    return true;
}

TEST(the_limit_on_output_grows_with_the_problems)
{
    Bench *bench = *state;
    const char *text = arena_format(&bench->arena, "\\BLOCK{for i in range(1400)}%s\\BLOCK{endfor}",
                                    repeated(&bench->arena, "0123456789", 10000));
    Source source = {"big", text, strlen(text)};
    Library *library = library_open(NULL, &source, 1);
    Faults faults = {0};
    size_t total = 0;
    Rendering rendering = {library, MARKUP_LATEX, {count_bytes, &total}, &faults, 1400};
    assert_true(render_template(&rendering, "big", bench->context));
    assert_int_equal(total, 140000000);
    rendering.problems = 0;
    assert_false(render_template(&rendering, "big", bench->context));
    assert_contains(faults.list.items[0].message, "size of a template's output");
    faults_free(&faults);
    library_close(library);
}

static void *render_often(void *library)
{
    Arena arena = {0};
    Faults faults = {0};
    bool right = true;
    for (int i = 0; i < 200; i++) {
        Buffer out = {&arena};
        Rendering rendering = {library, MARKUP_LATEX, sink_to_buffer(&out), &faults};
        right &= render_template(&rendering, "steps.tex", OBJECT(&arena, {"title", value_string("&")})) &&
                 same_string(buffer_string(&out), "\\&0\\&1\\&2");
    }
    faults_free(&faults);
    arena_free(&arena);
    return right ? library : NULL;
}

TEST(threads_share_a_library)
{
    Library *library = library_open(NULL, BUILTINS, COUNT_OF(BUILTINS));
    pthread_t threads[4];
    for (int i = 0; i < COUNT_OF(threads); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, render_often, library), 0);
    for (int i = 0; i < COUNT_OF(threads); i++) {
        void *result = NULL;
        pthread_join(threads[i], &result);
        assert_non_null(result);
    }
    library_close(library);
}

#define ON_BENCH(test) cmocka_unit_test_setup_teardown(test, open_bench, close_bench)

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_BENCH(strings_are_escaped_and_latex_fields_are_not),
        ON_BENCH(a_field_is_computed_only_when_it_is_asked_for),
        ON_BENCH(a_lazy_list_holds_one_item_at_a_time_and_may_fail),
        ON_BENCH(a_user_overrides_one_block_of_the_template_of_the_same_name),
        ON_BENCH(a_fault_has_file_line_caret_and_suggestion),
        ON_BENCH(no_name_leads_out_of_the_folder),
        ON_BENCH(a_file_that_is_no_template_can_be_read_from_either_place),
        ON_BENCH(runaway_templates_are_refused),
        ON_BENCH(the_limit_on_output_grows_with_the_problems),
        ON_BENCH(threads_share_a_library),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
