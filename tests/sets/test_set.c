/* The keys of a set, their values, and how problems inherit them. */
#include "sets/reading.h"

static const Settings *settings_with(const char *line)
{
    return sound_exercise(arena_format(&test_arena, "- equation: y' = y\n  %s\n", line))->settings;
}

static void assert_line_refused(const char *line, const char *message)
{
    assert_contains(refusal_of(arena_format(&test_arena, "- equation: y' = y\n  %s\n", line)), message);
}

TEST(the_top_of_a_set_is_read)
{
    const Set *set =
        sound_set("Title: Quiz\ncourse: 50% of R&D\nauthor: A\ndate: 2026-03-14\nduration: 90\n"
                  "instructions: !latex \\textbf{No} notes\nlang: pt_BR\npaper: A4\ncolumns: 2\n"
                  "seed: 123456789012345678\nnames: {homogeneous: y_c, constants: C, unknowns: [A, B]}\n"
                  "problems: y' = y\n");
    assert_string_equal(set->title.text.chars, "Quiz");
    assert_string_equal(set->course.text.chars, "50% of R&D");
    assert_string_equal(set->date.text.chars, "2026-03-14");
    assert_true(set->instructions.latex && !set->title.latex);
    assert_int_equal(span_line(set->raw_latex), 6);
    assert_string_equal(set->lang.chars, "pt-br");
    assert_int_equal(set->paper, PAPER_A4);
    assert_int_equal(set->columns, 2);
    assert_true(set->seed == 123456789012345678U);
    assert_string_equal(set->names.homogeneous.chars, "y_c");
    assert_int_equal(set->names.constants.count, 1);
    assert_string_equal(set->names.unknowns.items[1].chars, "B");
}

TEST(a_bare_list_is_a_set_with_the_defaults)
{
    const Set *set = sound_set("- y' = y\n-\n- y' = x\n");
    assert_int_equal(set->sections.items[0].exercises.count, 2);
    assert_null(set->raw_latex.source);
    assert_int_equal(set->paper, PAPER_UNSET);
    const Settings *settings = set->sections.items[0].exercises.items[1].settings;
    assert_true(settings->show_equation && settings->points == NO_POINTS && settings->methods.count == 0);
    assert_true(settings->nice.largest == 99 && settings->nice.denominator == 12);
    assert_non_null(sound_set("preamble: \\usepackage{bm}\nproblems: [y' = y]\n")->raw_latex.source);
}

TEST(a_problem_beats_its_section_which_beats_the_set)
{
    const Set *set =
        sound_set("points: 1\ndetail: full\nrule: compare\nsections:\n"
                  "  - points: 2\n    detail: brief\n    problems: [{equation: y' = y, points: 3}, y' = x]\n"
                  "  - problems: [y' = 1]\n");
    const Exercise *first = set->sections.items[0].exercises.items;
    assert_int_equal(first[0].settings->points, 3000);
    assert_int_equal(first[0].settings->detail, DETAIL_BRIEF);
    assert_string_equal(first[0].settings->rule, "compare");
    assert_int_equal(first[1].settings->points, 2000);
    assert_int_equal(set->sections.items[1].exercises.items[0].settings->points, 1000);
}

TEST(flags_beat_the_file)
{
    uint64_t seed = 9;
    Overrides overrides = {.lang = "DE", .seed = &seed};
    overrides.methods = (MethodWords){{"series", "oliveira"}, 2};
    Set set;
    const char *yaml = "seed: 2\nlang: fr\nproblems:\n- equation: y' = y\n  methods: annihilator\n"
                       "  parts: [{ask: solution, methods: shortest}]\n";
    assert_true(set_read(&set, &test_arena, test_faults(), decoded("set.yaml", yaml), &overrides));
    const Exercise *exercise = set.sections.items[0].exercises.items;
    assert_true(set.seed == 9 && same_string(set.lang.chars, "de"));
    assert_int_equal(exercise->settings->methods.count, 2);
    assert_string_equal(exercise->settings->methods.items[0], "series");
    assert_string_equal(exercise->parts.items[0].ask.methods.items[0], "series");
}

TEST(points_are_exact_however_they_are_typed)
{
    static const char *const spellings[] = {"2.5", "2,5",     "2.50",       "5/2",
                                            "2½",  "\"2.5\"", "2.5 points", "+2.5"};
    for (int i = 0; i < COUNT_OF(spellings); i++)
        assert_int_equal(settings_with(arena_format(&test_arena, "points: %s", spellings[i]))->points, 2500);
    assert_string_equal(points_string(&test_arena, 2500), "2.5");
    assert_string_equal(points_string(&test_arena, 100000), "100");
    assert_string_equal(points_string(&test_arena, 0), "0");
    assert_line_refused("points: -1", "from 0 to");
    assert_line_refused("points: 1/3", "three decimals");
    assert_line_refused("points: 1,000", "thousands or as a decimal");
}

TEST(space_is_a_length_that_is_safe_in_tex)
{
    assert_string_equal(settings_with("space: 4,5 CM")->space.tex, "4.5cm");
    assert_true(settings_with("space: 2in")->space.millimetres == 50.8);
    assert_string_equal(settings_with("space: 6 lines")->space.tex, "6\\baselineskip");
    assert_string_equal(settings_with("space: 0.5\\textheight")->space.tex, "0.5\\textheight");
    assert_line_refused("space: 1cm\\input{x}", "not a length");
    assert_line_refused("space: 9999in", "one metre");
}

TEST(the_other_settings_are_read)
{
    assert_true(settings_with("Verify: YES")->verify);
    assert_int_equal(settings_with("methods: Long division, long_division")->methods.count, 1);
    assert_string_equal(settings_with("plot: -1 .. 4 pi")->plot.to.chars, "4 pi");
    assert_string_equal(settings_with("plot: [0.5, 2]")->plot.from.chars, "0.5");
    assert_true(settings_with("plot: true")->plot.wanted && !settings_with("plot: no")->plot.wanted);
    Marks marks = settings_with("marks: {roots: 0, particular: 2.5}")->marks;
    assert_int_equal(marks.count, 1);
    assert_string_equal(marks.items[0].stage, "particular");
    assert_int_equal(marks.items[0].share, 2500);
    assert_int_equal(settings_with("nice: 20")->nice.largest, 20);
    assert_int_equal(settings_with("nice: {denominator: 4}")->nice.denominator, 4);
    assert_int_equal(settings_with("nice: false")->nice.largest, 0);
    assert_int_equal(settings_with("choices: 5")->choices, 5);
    assert_int_equal(settings_with("terms: 4")->terms, 4);
    assert_string_equal(settings_with("ask: y'(1)")->ask.row->word, "value");
    assert_string_equal(settings_with("assume: c^2 < 4 m k")->assume.items[0].chars, "c^2 < 4 m k");
    assert_true(sound_exercise("- {equation: y' = y, hint: Auto}\n")->wording->auto_hint);
}

TEST(a_wrong_key_or_word_gets_the_right_one)
{
    assert_line_refused("pionts: 2", "Did you mean `points`?");
    assert_line_refused("initial_conditions: y(0) = 1", "Did you mean `conditions`?");
    assert_line_refused("shuffle: true", "`shuffle` goes on a section, or on a question");
    assert_line_refused("order: 2", "belongs inside `generate` or `require`");
    assert_line_refused("zzz: 1", "The keys on a problem are:");
    assert_line_refused("methods: [olivera]", "Did you mean `oliveira`?");
    assert_line_refused("terms: 13", "from 1 to 12");
    assert_line_refused("marks: 5", "goes under `points`");
    assert_line_refused("verify: maybe", "true or false");
    assert_line_refused("text: [a, b]", "not a list");
    assert_contains(refusal_of("lang: ../x\nproblems: [y' = y]\n"), "not the code of a language");
}

TEST(keys_that_contradict_each_other_are_refused)
{
    assert_line_refused("count: 2", "needs `vary` or `generate`");
    assert_line_refused("require: {roots: distinct}", "needs `vary`");
    assert_line_refused("generate: {order: 2}", "cannot stand beside `generate`");
    assert_line_refused("show-equation: false", "nothing is left to print");
    assert_contains(refusal_of("- points: 2\n"), "needs an `equation`, a `text` or `generate`");
    assert_contains(refusal_of("- {text: Why?, conditions: y(0) = 1}\n"), "`conditions` needs an `equation`");
    assert_contains(refusal_of("problems: [y' = y]\nsections: [{problems: [y' = x]}]\n"), "not both");
    assert_contains(refusal_of("sections: [{pick: 3, problems: [y' = x]}]\n"), "picks 3 of only 1");
    assert_contains(refusal_of("# nothing\n"), "has no problems");
    assert_contains(refusal_of("problems: []\n"), "has no problems");
}

TEST(inherited_settings_give_way_where_they_make_no_sense)
{
    const Exercise *exercises =
        sound_exercise("choices: 4\nshow-equation: no\nproblems: [{text: Why}, y' = y]\n");
    assert_int_equal(exercises[0].settings->choices, 0);
    assert_true(exercises[1].settings->show_equation && exercises[1].settings->choices == 4);
}

TEST(parts_share_one_request_and_add_up_their_points)
{
    const PaperSet *paper_set =
        dealt("points: 9\nproblems:\n- equation: x'' + x = 0\n  parts:\n"
              "  - {ask: period, points: 0.5}\n  - {text: Why?, answer: So., points: 1}\n"
              "  - {ask: solution, points: 2, methods: series}\n",
              (PaperOptions){0});
    Drawn drawn = drawn_at(paper_set, 0, 0);
    assert_int_equal(drawn.settings->points, 3500);
    assert_int_equal(drawn.request.asks.count, 2);
    assert_int_equal(drawn.parts.items[1].ask_index, NOT_ASKED);
    assert_string_equal(drawn.request.asks.items[drawn.parts.items[2].ask_index].methods.items[0], "series");
    assert_string_equal(
        sound_exercise("- {equation: y' = y, parts: [trial, solution]}\n")->parts.items[0].ask.row->word,
        "trial");
    assert_line_refused("points: 3\n  parts: [{ask: trial, points: 1}]", "add up to 1");
    assert_line_refused("parts: [{ask: trial, points: 1}, solution]", "this part has no points");
    assert_line_refused("parts: [{points: 1}]", "needs an `ask` or a `text`");
}

TEST(a_faulty_set_keeps_only_its_sound_problems)
{
    Set set;
    const char *yaml = "- &bad {equation: y' = a y, vary: {a: 9..1}}\n- *bad\n- {equation: y' = a y, vary: "
                       "{a: *none}}\n- y' = y #fine\n";
    assert_false(set_read(&set, &test_arena, test_faults(), decoded("set.yaml", yaml), NULL));
    assert_int_equal(set.sections.items[0].exercises.count, 1);
    assert_string_equal(set.sections.items[0].exercises.items[0].equation.chars, "y' = y");
}

TEST(ids_are_unique_and_safe_for_labels)
{
    assert_line_refused("id: a}b", "2:8: error: an id has");
    assert_line_refused("id: x\n- {equation: y' = x, id: X}", "`X` is taken, at set.yaml:2");
    assert_line_refused("id: g-2\n- {generate: {}, count: 2, id: g}", "`g-2` is taken");
    assert_string_equal(drawn_at(dealt("- {generate: {}, count: 2, id: g}\n", (PaperOptions){0}), 0, 1).id,
                        "g-2");
}

TEST(the_appendix_selects_by_word_number_and_id)
{
    const Set *set = sound_set(
        "appendix: {answers: Odd, solutions: [1, 5, r-2]}\nproblems: [{equation: y' = y, id: r-2}]\n");
    assert_int_equal(set->appendix.hints.kind, SELECT_ALL);
    assert_int_equal(set->appendix.answers.kind, SELECT_ODD);
    assert_int_equal(set->appendix.solutions.numbers.items[1], 5);
    assert_string_equal(set->appendix.solutions.ids.items[0].chars, "r-2");
    assert_contains(refusal_of("appendix: {hints: sprng}\nproblems: [{equation: y' = y, id: spring}]\n"),
                    "Did you mean `spring`?");
}

TEST(a_hundred_thousand_problems_take_little_memory)
{
    Buffer yaml = {&test_arena};
    for (int i = 0; i < 100000; i++)
        buffer_format(&yaml, "- y'' + %d y = x\n", i);
    size_t before = test_arena.total;
    assert_int_equal(sound_set(buffer_string(&yaml))->sections.items[0].exercises.count, 100000);
    assert_true(test_arena.total - before < 30 << 20);
}

TEST(too_many_problems_are_refused)
{
    assert_contains(refusal_of(repeated(&test_arena, "- {generate: {}, count: 10000}\n", 26)),
                    "set.yaml:26:3: error: the set is past the limit of 250000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        READING_TEST(the_top_of_a_set_is_read),
        READING_TEST(a_bare_list_is_a_set_with_the_defaults),
        READING_TEST(a_problem_beats_its_section_which_beats_the_set),
        READING_TEST(flags_beat_the_file),
        READING_TEST(points_are_exact_however_they_are_typed),
        READING_TEST(space_is_a_length_that_is_safe_in_tex),
        READING_TEST(the_other_settings_are_read),
        READING_TEST(a_wrong_key_or_word_gets_the_right_one),
        READING_TEST(keys_that_contradict_each_other_are_refused),
        READING_TEST(inherited_settings_give_way_where_they_make_no_sense),
        READING_TEST(parts_share_one_request_and_add_up_their_points),
        READING_TEST(a_faulty_set_keeps_only_its_sound_problems),
        READING_TEST(ids_are_unique_and_safe_for_labels),
        READING_TEST(the_appendix_selects_by_word_number_and_id),
        READING_TEST(a_hundred_thousand_problems_take_little_memory),
        READING_TEST(too_many_problems_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
