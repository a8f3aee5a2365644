#include "unit.h"

#include "base/texts.h"
#include "passage/passage.h"

static const char ENGLISH[] = "# A comment\n"
                              "language.and = and\nlanguage.decimal = .\nfunction.sin = sin\n"
                              "roots = The {count} roots are {roots}.\nroots.1 = The root is {roots}.\n"
                              "kind = It is {kind} & so\nkind.free = undamped\n"
                              "title = Title\npart = Part {count}.\nplain = Plain.\n";

static const char GERMAN[] = "language.and = und\r\nlanguage.decimal = ,\r\n"
                             "  roots =  Nullstellen: {roots}.  \r\nfunction.sin = sen";

static const char BROKEN[] = "plain = One.\nno sign\nplain = Two.\nfunction.sin = \\input\n";

static const Source FILES[] = {SOURCE("phrases/en.txt", ENGLISH), SOURCE("phrases/de.txt", GERMAN),
                               SOURCE("phrases/xx.txt", BROKEN)};

static Arena arena;
static Faults faults;
static Library *library;

static int open_library(void **state)
{
    (void)state;
    library = library_open(NULL, FILES, COUNT_OF(FILES));
    return 0;
}

static int close_library(void **state)
{
    (void)state;
    faults_free(&faults);
    faults = (Faults){0};
    library_close(library);
    arena_reset(&arena);
    return 0;
}

static const Expr *number(const char *digits)
{
    return expr_leaf(&arena, EXPR_NUMBER, digits);
}

static const Expr *name(const char *text)
{
    return expr_name(&arena, text);
}

/* With no `right` it is an expression alone. */
static Claim *claim(Step *step, const char *slot, const Expr *left, const Expr *right)
{
    Relation relation = relation_of(&arena, left, right ? right : left);
    relation.sides.count = right ? 2 : 1;
    PUSH(&arena, step->claims, (Claim){.relation = relation, .slot = slot});
    return &step->claims.items[step->claims.count - 1];
}

static const char *written(const char *language, const Medium *medium, Step **steps, int count)
{
    Formatter formatter =
        formatter_of(phrases_open(&arena, library, language, (Span){0}, &faults), medium, &faults);
    Buffer out = {&arena}, wrapped = {&arena};
    write_steps(&out, &formatter, (Steps){steps, count});
    if (medium != &medium_terminal)
        return buffer_string(&out);
    terminal_wrap(&wrapped, buffer_string(&out));
    return buffer_string(&wrapped);
}

static const char *in_latex(const char *language, Step *step)
{
    return written(language, &medium_latex, &step, 1);
}

static const char *in_terminal(Step *step)
{
    return written(NULL, &medium_terminal, &step, 1);
}

static Step roots(int count)
{
    Step step = {"roots", count};
    for (int i = 0; i < count; i++)
        claim(&step, "roots", number(arena_format(&arena, "%d.5", i)), NULL);
    return step;
}

TEST(a_count_chooses_the_phrase_and_a_slot_takes_a_list)
{
    Step one = roots(1), three = roots(3);
    assert_string_equal(in_latex(NULL, &one), "The root is~$0.5$.\n");
    assert_string_equal(in_latex(NULL, &three), "The 3 roots are~$0.5$,~$1.5$ and~$2.5$.\n");
    assert_int_equal(faults.list.count, 0);
}

TEST(a_language_beats_english_even_where_english_has_a_form_for_the_count)
{
    Step one = roots(1), two = roots(2), plain = {"plain"};
    assert_string_equal(in_latex("DE_at", &one), "Nullstellen:~$0{,}5$.\n");
    assert_string_equal(in_latex("de", &two), "Nullstellen:~$0{,}5$ und~$1{,}5$.\n");
    assert_string_equal(in_latex("de", &plain), "Plain.\n");
    assert_string_equal(phrases_open(&arena, library, "de", (Span){0}, &faults)->habits.call_names[CALL_SIN],
                        "sen");
}

TEST(words_are_escaped_and_a_display_ends_the_sentence)
{
    Step step = {"kind"};
    PUSH(&arena, step.words, (WordSlot){"kind", "kind.free"});
    claim(&step, NULL, name("a"), number("1"));
    claim(&step, NULL, name("b"), number("2"));
    claim(&step, NULL, name("c"), number("3"))->hidden = true;
    assert_string_equal(in_terminal(&step), "It is undamped & so\n    a = 1,\n    b = 2.\n");
    assert_contains(in_latex(NULL, &step), "undamped \\& so\n\\odesheetline{a");
}

TEST(sentences_run_on_until_a_paragraph_or_a_heading)
{
    Step *steps[] = {&(Step){"title", .role = STEP_HEADING}, &(Step){"part", 2, STEP_PART},
                     &(Step){"plain", .role = STEP_PARAGRAPH}, &(Step){"plain"},
                     &(Step){"plain", .role = STEP_PARAGRAPH}};
    assert_string_equal(written(NULL, &medium_terminal, steps, COUNT_OF(steps)),
                        "\n## Title\nPart 2. Plain. Plain.\n\nPlain.\n");
}

TEST(the_terminal_never_breaks_a_line_inside_a_formula)
{
    Step step = {"roots", 12};
    for (int i = 0; i < step.count; i++)
        claim(&step, "roots", name("r"), number("10"));
    assert_string_equal(in_terminal(&step),
                        "The 12 roots are r = 10, r = 10, r = 10, r = 10, r = 10, r = 10, r = 10, r = 10,\n"
                        "r = 10, r = 10, r = 10 and r = 10.\n");
}

TEST(a_missing_phrase_and_an_unfilled_slot_are_faults)
{
    in_latex(NULL, &(Step){"absent"});
    in_latex(NULL, &(Step){"roots", 2});
    assert_int_equal(faults.list.count, 2);
    assert_int_equal(faults.status, FAULT_SELF_CHECK);
    assert_contains(faults.list.items[0].message, "absent");
    assert_string_equal(span_quote(&arena, faults.list.items[1].span), "{roots}");
}

TEST(each_malformed_line_of_a_phrase_file_is_a_fault)
{
    assert_null(phrases_open(&arena, library, "xx", (Span){0}, &faults));
    assert_int_equal(faults.list.count, 3);
    for (int i = 0; i < 3; i++)
        assert_int_equal(span_line(faults.list.items[i].span), i + 2);
}

TEST(an_unknown_language_is_a_fault_and_names_no_file)
{
    assert_null(phrases_open(&arena, library, "zz", (Span){0}, &faults));
    assert_null(phrases_open(&arena, library, "../en", (Span){0}, &faults));
    assert_int_equal(faults.list.count, 2);
}

/* x divided by 1 + D. */
static Step division(const Expr *one)
{
    const Expr *x = name("x"), *less_one = expr_negate(&arena, one);
    const Expr *cells[] = {x,    NULL, x,    less_one, expr_negate(&arena, x), less_one, NULL, less_one,
                           NULL, one,  NULL, NULL};
    const Expr **rows = arena_copy(&arena, cells, sizeof cells);
    Tableau *tableau = NEW(&arena, Tableau);
    *tableau = (Tableau){expr_plus(&arena, one, expr_leaf(&arena, EXPR_OPERATOR, "D")), 2, rows, rows + 2};
    PUSH(&arena, tableau->rows, (TableauRow){0, rows + 4, rows + 6});
    PUSH(&arena, tableau->rows, (TableauRow){1, rows + 8, rows + 10});
    Step step = {"", .layout = LAYOUT_TABLEAU, .tableau = tableau};
    claim(&step, NULL, name("a"), name("b"));
    return step;
}

TEST(a_tableau_keeps_each_power_in_its_column)
{
    Step step = division(number("1"));
    assert_string_equal(in_terminal(&step), "             x - 1\n"
                                            "          ┌───────\n"
                                            "    1 + D │  x\n"
                                            "            -x - 1    ← -(1 + D) x\n"
                                            "            ──────\n"
                                            "                -1\n"
                                            "                 1    ← -(1 + D) (-1)\n"
                                            "               ───\n"
                                            "                 0\n");
    const char *latex = in_latex(NULL, &step);
    assert_contains(latex, "\\odesheettableau{2}");
    assert_contains(latex, "\\odesheetline{");
}

TEST(a_tableau_too_large_for_tex_is_written_as_lines_alone)
{
    Step step = division(number(arena_format(&arena, "1%0900d", 0)));
    assert_null(strstr(in_latex(NULL, &step), "tableau"));
    assert_string_equal(in_terminal(&step), "    a = b.\n");
}

TEST(a_matrix_shows_its_rows_in_order)
{
    const Expr *entries[] = {number("4"), number("0"), number("12"), number("4")};
    Matrix matrix = {2, entries, (const Expr *[]){name("a"), name("b")},
                     (const Expr *[]){number("3"), number("0")}};
    Step step = {"", .layout = LAYOUT_MATRIX, .matrix = &matrix};
    claim(&step, NULL, name("a"), name("b"));
    assert_string_equal(in_terminal(&step), "    ⎡  4  0 ⎤ ⎡ a ⎤ = ⎡ 3 ⎤\n"
                                            "    ⎣ 12  4 ⎦ ⎣ b ⎦   ⎣ 0 ⎦\n");
    assert_contains(in_latex(NULL, &step), "{2}{4&0\\\\\\relax 12&4}{a\\\\\\relax b}{3\\\\\\relax 0}");
}

TEST(a_system_keeps_its_labels_and_its_signs)
{
    Step step = {"", .layout = LAYOUT_SYSTEM};
    claim(&step, NULL, name("a"), number("1"))->label = name("x");
    claim(&step, NULL, name("b"), number("0.5"))->relation.kind = RELATION_NEAR;
    assert_string_equal(in_latex(NULL, &step), "\\odesheetsystem{%\n\\odesheetrow{x}{a}{=1,}%\n"
                                               "\\odesheetrow{}{b}{\\approx 0.5.}%\n}\n");
}

TEST(struck_atoms_are_marked)
{
    Step step = {"", .layout = LAYOUT_ATOMS};
    claim(&step, NULL, number("1"), NULL)->mark = ATOM_HOMOGENEOUS;
    claim(&step, NULL, name("x"), NULL);
    claim(&step, NULL, name("z"), NULL)->mark = ATOM_SUPERFLUOUS;
    assert_string_equal(in_terminal(&step), "    ~~1~~,  x,  ~~z~~.\n");
    assert_string_equal(
        in_latex(NULL, &step),
        "\\odesheetline{\\odesheetstruck{1},\\odesheetgap\nx,\\odesheetgap\n\\odesheetspare{z}.}\n");
}

#define CASE(test) cmocka_unit_test_setup_teardown(test, open_library, close_library)

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_count_chooses_the_phrase_and_a_slot_takes_a_list),
        CASE(a_language_beats_english_even_where_english_has_a_form_for_the_count),
        CASE(words_are_escaped_and_a_display_ends_the_sentence),
        CASE(sentences_run_on_until_a_paragraph_or_a_heading),
        CASE(the_terminal_never_breaks_a_line_inside_a_formula),
        CASE(a_missing_phrase_and_an_unfilled_slot_are_faults),
        CASE(each_malformed_line_of_a_phrase_file_is_a_fault),
        CASE(an_unknown_language_is_a_fault_and_names_no_file),
        CASE(a_tableau_keeps_each_power_in_its_column),
        CASE(a_tableau_too_large_for_tex_is_written_as_lines_alone),
        CASE(a_matrix_shows_its_rows_in_order),
        CASE(a_system_keeps_its_labels_and_its_signs),
        CASE(struck_atoms_are_marked),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    arena_free(&arena);
    return failed;
}
