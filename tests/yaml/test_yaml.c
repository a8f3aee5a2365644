/* The ways in which YAML misreads mathematics, or refuses it in words of its own. */
#include "sets/reading.h"

static void assert_refused(const char *yaml, const char *message, const char *mend)
{
    const char *report = refusal_of(yaml);
    assert_contains(report, message);
    assert_contains(report, mend);
    assert_null(strstr(strstr(report, "error:") + 1, "error:"));
}

/* The source's character at the place of the first `piece` of a text. */
static void assert_traced(const Text *text, const char *piece, int line)
{
    size_t at = (size_t)(strstr(text->chars, piece) - text->chars);
    Span span = text_span(text, at, at + strlen(piece));
    assert_int_equal(span_line(span), line);
    assert_memory_equal(span.source->chars + span.start, piece, strlen(piece));
}

TEST(single_quotes_may_not_swallow_primes)
{
    assert_refused("- equation: 'y'' + y = 0'\n", "set.yaml:1:15: error: single quotes swallow primes",
                   "  - equation: y'' + y = 0\n");
    assert_refused("- 'y'' + y = 0'\n", "swallow primes", "  - y'' + y = 0\n");
    assert_refused("- equation: y' = y\n  conditions: ['y''(0) = 1']\n", "swallow primes", "y''(0) = 1");
    assert_refused("- equation: y' = y\n  conditions: {'y''(0)': 1}\n", "swallow primes", "y''(0)");
    assert_refused("- text: 'Solve $y'' = y$.'\n", "swallow primes", "text: Solve $y'' = y$.");
    assert_refused("- text: 'Solve $mu'' + ku$.'\n", "swallow primes", "$mu'' + ku$");
    assert_refused("- text: 'Find $\\theta''$.'\n", "swallow primes", "$\\theta''$");
    assert_refused("- text: 'Compute y'' first.'\n", "swallow primes", "Compute y'' first.");
    assert_refused("- equation: 'y' + y = 0'\n", "the quotes end before the value does",
                   "Leave the quotes out");
}

TEST(single_quotes_may_hold_apostrophes)
{
    assert_string_equal(
        sound_exercise("- text: 'It''s the students'' $x$: why?'\n")->wording->text.text.chars,
        "It's the students' $x$: why?");
    assert_string_equal(sound_exercise("- text: 'I''m on part ''a'' now'\n")->wording->text.text.chars,
                        "I'm on part 'a' now");
}

TEST(a_last_prime_is_not_taken_for_a_curly_quote)
{
    assert_string_equal(sound_exercise("- text: ‘Stiffness’ is 1. Find y’\n")->wording->text.text.chars,
                        "‘Stiffness’ is 1. Find y’");
    assert_string_equal(sound_exercise("- equation: ‘y’’ + y’ = x’\n")->equation.chars, "y’’ + y’ = x");
}

TEST(double_quotes_may_not_spoil_commands)
{
    static const char *const commands[] = {"\\frac",   "\\theta", "\\alpha",  "\\nu",  "\\beta",
                                           "\\exp",    "\\right", "\\vec",    "\\sin", "\\xi",
                                           "\\Lambda", "\\,",     "\\upsilon"};
    for (int i = 0; i < COUNT_OF(commands); i++)
        assert_refused(arena_format(&test_arena, "- equation: \"y'' = %s x\"\n", commands[i]),
                       "set.yaml:1:20: error: inside double quotes YAML takes a backslash for an escape",
                       arena_format(&test_arena, "  - equation: y'' = %s x\n", commands[i]));
}

TEST(double_quotes_keep_the_escapes_that_are_meant)
{
    const Text *text =
        &sound_exercise("- text: \"caf\\u00e9 \\\"a\\\"\\nnext $\\\\sin x$ end\"\n")->wording->text.text;
    assert_string_equal(text->chars, "café \"a\"\nnext $\\sin x$ end");
    assert_traced(text, "next", 1);
    assert_traced(text, "end", 1);
    assert_refused("- text: \"a\\x00b\"\n", "control character", "");
}

TEST(a_comment_that_cuts_a_value_short_is_a_warning)
{
    Set set;
    const Source *source = decoded("set.yaml", "title: Problem #3\nproblems:\n  - y' = y # plain\n");
    assert_true(set_read(&set, &test_arena, test_faults(), source, NULL));
    assert_int_equal(test_faults()->list.count, 1);
    assert_contains(take_report(), "set.yaml:1:16: warning: # starts a comment");
}

TEST(a_decimal_comma_in_brackets_is_refused)
{
    assert_refused("- equation: y' = y\n  conditions: [y(0) = 1,5]\n", "2:25: error: inside [ ] the comma",
                   "stray `5`");
    assert_refused("- equation: y' = y\n  conditions: {y(0): 1,5}\n", "`5` has no key", "comma");
    assert_refused("- {equation: y' = y, points: 2,5}\n", "`5` has no key", "decimals with a point");
    assert_refused("- equation: y' = a y\n  vary: {a: [0,5, 1,5]}\n", "decimal mark", "with a point");
}

TEST(braces_in_brackets_get_the_list_one_item_to_a_line)
{
    assert_refused("- equation: y'' = y\n  conditions: [y(0) = e^{2}, y'(0) = 1]\n",
                   "2:25: error: inside [ ] or { }", "  - y(0) = e^{2}\n        - y'(0) = 1\n");
}

TEST(conditions_may_be_a_mapping)
{
    Texts conditions = sound_exercise("- equation: y'' = y\n  conditions: {y(0): 1, y'(0): 2}\n")->conditions;
    assert_int_equal(conditions.count, 2);
    assert_string_equal(conditions.items[0].chars, "y(0) = 1");
    assert_string_equal(conditions.items[1].chars, "y'(0) = 2");
    assert_traced(&conditions.items[1], "2", 2);
}

TEST(carets_find_their_place_in_folded_and_block_scalars)
{
    const Text *folded = &sound_exercise("# é ω 数\n- y'' + ω y = 0,\n    y(0) = 17\n")->equation;
    assert_string_equal(folded->chars, "y'' + ω y = 0, y(0) = 17");
    assert_traced(folded, "ω", 2);
    assert_traced(folded, "17", 3);
    const Exercise *block =
        sound_exercise("- text: &a !latex | # note\n    one\n\n      two\n  hint: >-\n    three\n    four\n");
    assert_string_equal(block->wording->text.text.chars, "one\n\n  two");
    assert_traced(&block->wording->text.text, "one", 2);
    assert_traced(&block->wording->text.text, "two", 4);
    assert_traced(&block->wording->hint.text, "four", 7);
}

TEST(a_colon_in_a_value_is_explained)
{
    assert_refused("- text: Hint: use x\n",
                   "1:13: error: a colon and a space in a value need quotes or a | block",
                   "  - text: |\n        Hint: use x\n");
    assert_refused("- y' = y\n  points: 3\n", "2:3: error: this key runs on", "- equation:");
    assert_refused("- equation: y' = a y\n  vary: {a:1..9}\n", "`a:1..9` is one word",
                   "space after the colon");
}

TEST(a_tab_is_called_a_tab)
{
    assert_refused("problems:\n\t- y' = y\n", "2:1: error: a tab", "spaces");
    assert_refused("- equation: y' = y\n\tpoints: 2\n", "2:1: error: a tab", "spaces");
}

TEST(a_key_given_twice_is_refused_with_both_lines)
{
    assert_refused("- equation: y' = y\n  points: 1\n  equation: y' = x\n", "on lines 1 and 3", "Keep one");
    assert_refused("- equation: y' = y\n  Equation: y' = x\n", "on lines 1 and 2", "Keep one");
}

TEST(a_second_document_is_refused)
{
    assert_refused("- y' = y\n---\n- y' = x\n", "2:1: error: --- starts a second", "one set");
    assert_int_equal(sound_set("---\n- y' = y\n---\n")->sections.count, 1);
}

TEST(own_keys_beat_merged_ones_and_earlier_merges_beat_later)
{
    const Settings *settings = sound_exercise("defaults: &a {points: 2, detail: full}\n"
                                              "more: &b {points: 3, detail: brief, verify: yes}\n"
                                              "problems:\n"
                                              "  - {<<: [*a, *b], equation: y' = y, points: 4}\n")
                                   ->settings;
    assert_int_equal(settings->points, 4000);
    assert_int_equal(settings->detail, DETAIL_FULL);
    assert_true(settings->verify);
    assert_refused("- *nothing\n", "*nothing names no finished anchor", "&name");
    assert_contains(refusal_of("problems: &a [*a]\n"), "no finished anchor");
}

TEST(aliases_cannot_multiply_without_limit)
{
    Buffer yaml = {&test_arena};
    buffer_add(&yaml, "a0: &a0 [x, x, x, x]\n");
    for (int i = 1; i < 40; i++)
        buffer_format(&yaml, "a%d: &a%d [*a%d, *a%d, *a%d]\n", i, i, i - 1, i - 1, i - 1);
    assert_refused(buffer_string(&yaml), "past the limit of 3000000 values", "");
}

TEST(nesting_is_capped)
{
    const char *report = refusal_of(repeated(&test_arena, "[", 40000));
    assert_contains(report, "nested past the limit");
    assert_true(strlen(report) < 500);
}

TEST(a_dash_without_its_space_is_not_taken_for_a_minus_sign)
{
    assert_refused("problems:\n  -y'' + y = 0\n", "minus sign or as the dash of a list",
                   "hyphen and a space");
    assert_refused("problems:\n  – y'' + y = 0\n", "minus sign or as the dash of a list", "plain hyphen");
    assert_string_equal(sound_exercise("- -y'' + y = 0\n")->equation.chars, "-y'' + y = 0");
}

TEST(other_malformed_yaml_is_explained)
{
    assert_refused("- text: [5 points] Solve it\n", "YAML gives [ a meaning", "| block");
    assert_refused("- text: \"never closed\n", "this quote is not closed", "Close it");
    assert_refused("- equation: y' = y\n  conditions: [y(0) = 1\n", "2:15: error: this bracket is not closed",
                   "");
    assert_refused("- equation: y' = y\n points: 2\n", "does not line up", "Indent");
    assert_refused("title: A\ncourse:B\nproblems: [y' = y]\n", "2:1: error: this line has no key",
                   "colon and a space");
    assert_refused("```yaml\n- y' = y\n```\n", "Markdown's fence", "Delete");
    assert_refused("- text: !bold x\n", "the only tag is !latex", "quotes");
}

TEST(one_run_reports_faults_of_syntax_and_of_meaning_in_order)
{
    const char *report = refusal_of("titel: Quiz\n"
                                    "problems:\n"
                                    "  - text: Hint: use x\n"
                                    "  - equation: \"y' = \\sin x\"\n"
                                    "    points: many\n"
                                    "  - equation: 'y'' = y'\n");
    static const char *const places[] = {":1:1:", ":3:15:", ":4:21:", ":5:13:", ":6:17:"};
    for (int i = 0; i < COUNT_OF(places); i++) {
        assert_contains(report, places[i]);
        report = strstr(report, places[i]);
    }
}

TEST(pasted_spaces_and_quotes_read_like_plain_ones)
{
    const Set *set = sound_set(
        "\xEF\xBB\xBFtitle:\xC2\xA0“Quiz 1”\r\nproblems:\r\n\xC2\xA0\xC2\xA0-\xC2\xA0y' =\xE2\x80\x8B y\r\n");
    assert_string_equal(set->title.text.chars, "Quiz 1");
    assert_string_equal(set->sections.items[0].exercises.items[0].equation.chars, "y' = y");
    assert_string_equal(sound_exercise("- text: “a” or “b”\n")->wording->text.text.chars, "“a” or “b”");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        READING_TEST(single_quotes_may_not_swallow_primes),
        READING_TEST(single_quotes_may_hold_apostrophes),
        READING_TEST(a_last_prime_is_not_taken_for_a_curly_quote),
        READING_TEST(double_quotes_may_not_spoil_commands),
        READING_TEST(double_quotes_keep_the_escapes_that_are_meant),
        READING_TEST(a_comment_that_cuts_a_value_short_is_a_warning),
        READING_TEST(a_decimal_comma_in_brackets_is_refused),
        READING_TEST(braces_in_brackets_get_the_list_one_item_to_a_line),
        READING_TEST(conditions_may_be_a_mapping),
        READING_TEST(carets_find_their_place_in_folded_and_block_scalars),
        READING_TEST(a_colon_in_a_value_is_explained),
        READING_TEST(a_tab_is_called_a_tab),
        READING_TEST(a_key_given_twice_is_refused_with_both_lines),
        READING_TEST(a_second_document_is_refused),
        READING_TEST(own_keys_beat_merged_ones_and_earlier_merges_beat_later),
        READING_TEST(aliases_cannot_multiply_without_limit),
        READING_TEST(nesting_is_capped),
        READING_TEST(a_dash_without_its_space_is_not_taken_for_a_minus_sign),
        READING_TEST(other_malformed_yaml_is_explained),
        READING_TEST(one_run_reports_faults_of_syntax_and_of_meaning_in_order),
        READING_TEST(pasted_spaces_and_quotes_read_like_plain_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
