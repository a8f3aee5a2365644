/* What is markup in a Markdown text and what is not, as HTML and plain text show it. */
#include "markup/markdown.h"
#include "markup/prose.h"
#include "sets/reading.h"

static const char *written(void (*write)(Buffer *, const Markdown *), const char *typed, bool one_line)
{
    Text text = text_named(&test_arena, "text", typed);
    Buffer out = {&test_arena};
    assert_true(markdown_check(&text, one_line, test_faults()));
    write(&out, markdown_read(&test_arena, &text, one_line));
    out.length -= !one_line;
    return buffer_string(&out);
}

static const char *refusal(const char *typed)
{
    Text text = text_named(&test_arena, "text", typed);
    assert_false(markdown_check(&text, false, test_faults()));
    return take_report();
}

static const char *table_of(int columns, int rows)
{
    return arena_format(&test_arena, "%s|\n%s|\n%s", repeated(&test_arena, "|a", columns),
                        repeated(&test_arena, "|-", columns), repeated(&test_arena, "|1|\n", rows));
}

TEST(emphasis_and_lists_are_markup)
{
    static const char *const cases[][2] = {
        {"*a* __b__ **$x$**", "<p><em>a</em> <strong>b</strong> <strong>\\(x\\)</strong></p>"},
        {"a\\\nb\nc\n\nd", "<p>a<br/>b c</p>\n<p>d</p>"},
        {"\\*a\\* \\$x\\$", "<p>*a* $x$</p>"},
        {"Do:\n• a\n• b", "<p>Do:</p>\n<ul>\n<li>a</li>\n<li>b</li>\n</ul>"},
        {"3. a\n   - b", "<ol start=\"3\">\n<li><p>a</p>\n<ul>\n<li>b</li>\n</ul>\n</li>\n</ol>"},
        {"- $$y\n  + 1$$", "<ul>\n<li>\\[y + 1\\]</li>\n</ul>"},
        {"- in $ \n- x $ each", "<ul>\n<li>in $</li>\n<li>x $ each</li>\n</ul>"},
        {"*n*th **un**damped a*b*cd", "<p><em>n</em>th <strong>un</strong>damped a*b*cd</p>"},
        {"- ___", "<ul>\n<li>___</li>\n</ul>"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(written(markdown_to_html, cases[i][0], false), cases[i][1]);
}

TEST(all_else_prints_as_in_a_plain_text)
{
    static const char *const texts[] = {
        "$a*b*c$ and $a *b* c$, \\(x_{1} _2_ y\\)",
        "x_1 + x_2 = 2*3*4 = (a)*(b)*c, 2**3 + 2**4",
        "<b>x</b> <http://a.b> &amp; &#65;",
        "[a](b) ![a](b.png) `c` ~~d~~",
        "[a]: b",
        "# a",
        "> a",
        "```",
        "---",
        "***",
        "42.",
        "-",
        "Name: ______, date:______.",
        "a | b",
        "|x| = 1",
        "$5 or $6",
        "    a",
    };
    for (int i = 0; i < COUNT_OF(texts); i++) {
        Text text = text_named(&test_arena, "text", texts[i]);
        Buffer plain = {&test_arena};
        prose_to_html(&plain, &text, NULL);
        assert_string_equal(written(markdown_to_html, texts[i], false),
                            arena_format(&test_arena, "<p>%s</p>", buffer_string(&plain)));
    }
    assert_string_equal(written(markdown_to_plain, "a\n===\nb\n---", false), "a === b ---");
}

TEST(a_table_needs_no_blank_lines_and_a_formula_keeps_its_bars)
{
    const char *table = "Data:\n| t | $|x|$ |\n|-:|:-:|\n| $5 | $6 |\n| a \\| b |\nAfter.";
    assert_string_equal(written(markdown_to_plain, table, false),
                        "Data:\nt | $|x|$\n$5 | $6\na | b | \nAfter.");
    assert_contains(written(markdown_to_html, table, false), "center\">\\(|x|\\)</th>");
    assert_contains(written(markdown_to_latex, table, false), "\\begin{tabular}{|r|c|}");
    assert_string_equal(written(markdown_to_plain, "1) a\n   | | |\n   |-|-|\n   |b|c|\n1) *d*", false),
                        "1) a\n   b | c\n2) d");
}

TEST(one_line_has_only_emphasis)
{
    assert_string_equal(written(markdown_to_latex, "14. *Mai*\n\n- a|b\n-|-", true),
                        "14. \\emph{Mai} - a\\textbar{}b -\\textbar{}-");
}

TEST(faults_keep_their_carets)
{
    assert_contains(refusal("• a\n|b|\n|-|\n|$\\input$|"), "text:4:3: error");
    assert_contains(refusal("|a|b|\n|-|-|\n|1|2|3|\n|4|5|"), "text:3:6: error: this row has more cells");
    assert_contains(refusal("|a|\n|-|\n|1|$x$|"), "text:3:4: error: this row has more cells");
    written(markdown_to_plain, "- a \\sin b", false);
    assert_contains(take_report(), "text:1:5: warning: this command prints as typed");
}

TEST(limits_are_reached_but_not_passed)
{
    written(markdown_to_latex, table_of(16, 100), false);
    written(markdown_to_latex, "- - - ********a********", false);
    written(markdown_to_latex, repeated(&test_arena, "a", 50000), false);
    assert_contains(refusal(table_of(17, 1)), "1:1: error: this table is past the limit of 16 columns");
    assert_contains(refusal(table_of(1, 101)), "limit of 100 rows");
    assert_contains(refusal("- a\n  - b\n    - c\n      - d"),
                    "4:7: error: this list is past the limit of 3");
    assert_contains(refusal("**********a**********"), "limit of 4 levels");
    assert_contains(refusal(repeated(&test_arena, "a", 50001)), "limit of 50000 bytes");
}

TEST(the_key_is_inherited_and_the_innermost_wins)
{
    const Set *set = sound_set("title: T\nmarkup: markdown\nsections:\n"
                               "- problems:\n"
                               "  - {text: a, markup: plain, parts: [{text: b}]}\n"
                               "  - {text: a, hint: !latex b, parts: [{text: c}]}\n"
                               "- {title: U, markup: plain, problems: [{text: a}]}\n");
    const Exercise *first = set->sections.items[0].exercises.items;
    assert_true(set->title.markdown && set->title.one_line);
    assert_false(first[0].wording->text.markdown || first[0].parts.items[0].wording.text.markdown);
    assert_true(first[1].wording->text.markdown && first[1].parts.items[0].wording.text.markdown);
    assert_false(first[1].wording->hint.markdown || set->sections.items[1].title.markdown);
    assert_false(sound_exercise("- text: a")->wording->text.markdown);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        READING_TEST(emphasis_and_lists_are_markup),
        READING_TEST(all_else_prints_as_in_a_plain_text),
        READING_TEST(a_table_needs_no_blank_lines_and_a_formula_keeps_its_bars),
        READING_TEST(one_line_has_only_emphasis),
        READING_TEST(faults_keep_their_carets),
        READING_TEST(limits_are_reached_but_not_passed),
        READING_TEST(the_key_is_inherited_and_the_innermost_wins),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
