#include "question/short_answer.h"
#include "sets/reading.h"
#include "template/built_in.h"

typedef struct {
    const char *typed;
    Finding finding;
} Response;

/* Marks each response to the set's first question. The list ends with a NULL. */
static void assert_marks(const char *lang, const char *yaml, const Response *responses)
{
    Library *library = built_in_library();
    const Phrases *phrases = phrases_open(&test_arena, library, lang, (Span){0}, test_faults());
    Worked worked = {formatter_of(phrases, &medium_plain, test_faults()),
                     drawn_at(dealt(yaml, (PaperOptions){0}), 0, 0)};
    assert_true(worked_solve(&worked, &(Work){&test_arena, test_faults()}));
    for (; responses->typed; responses++) {
        Text typed = text_named(&test_arena, "response", responses->typed);
        Finding finding = mark_short_answer(&test_arena, worked.questions.items, &typed);
        if (finding != responses->finding)
            fail_msg("`%s` is found %d, not %d, for %s", typed.chars, finding, responses->finding, yaml);
    }
    assert_string_equal(take_report(), "");
    library_close(library);
}

#define MARKS(lang, yaml, ...) assert_marks(lang, yaml, (Response[]){__VA_ARGS__, {0}})
#define ANSWERED(answer) "- text: How much?\n  answer: " answer

TEST(letters_are_read_as_people_list_them)
{
    MARKS("en", "- {text: Which, choices: [red, green, blue], answer: B, shuffle: false}", {"B", FOUND_RIGHT},
          {"(b)", FOUND_RIGHT}, {"green", FOUND_RIGHT}, {"red", FOUND_WRONG}, {"A", FOUND_WRONG},
          {"A, B", FOUND_WRONG}, {"D", FOUND_UNREADABLE}, {"", FOUND_UNREADABLE}, {"B?", FOUND_UNREADABLE});
    MARKS("de", "- {text: Welche, choices: [1, 2, 3, 4], answer: [A, C], shuffle: false}",
          {"ca", FOUND_RIGHT}, {"A und C", FOUND_RIGHT}, {"A and C.", FOUND_RIGHT}, {"A;C", FOUND_RIGHT},
          {"A", FOUND_WRONG}, {"ACD", FOUND_WRONG}, {"A oder C", FOUND_UNREADABLE});
}

TEST(true_and_false_are_read_in_the_language_and_in_english)
{
    const char *yaml = "- {text: So, choices: true-false, answer: true}";
    MARKS("en", yaml, {"TRUE", FOUND_RIGHT}, {"t", FOUND_RIGHT}, {"F", FOUND_WRONG},
          {"vrai", FOUND_UNREADABLE});
    MARKS("de", yaml, {"Wahr.", FOUND_RIGHT}, {"true", FOUND_RIGHT}, {"falsch", FOUND_WRONG});
    MARKS("fr", yaml, {"V", FOUND_RIGHT}, {"Faux", FOUND_WRONG});
    MARKS("es", yaml, {"verdadero", FOUND_RIGHT}, {"Falso", FOUND_WRONG});
    MARKS("pt", "- {text: So, choices: true-false, answer: no}", {"verdadeiro", FOUND_WRONG},
          {"falso", FOUND_RIGHT});
}

TEST(a_number_is_held_to_its_tolerance)
{
    MARKS("en", ANSWERED("2026"), {"2026", FOUND_RIGHT}, {"2026.0", FOUND_RIGHT}, {"2025", FOUND_WRONG},
          {"2,026", FOUND_UNREADABLE}, {"many", FOUND_UNREADABLE}, {"1/0", FOUND_UNREADABLE});
    MARKS("en", ANSWERED("$-\\frac{1}{3}$"), {"-1/3", FOUND_RIGHT}, {"-0.333", FOUND_ROUNDED},
          {"-0.33", FOUND_WRONG}, {"1/3", FOUND_WRONG});
    MARKS("en", ANSWERED("1.41"), {"sqrt(2)", FOUND_ROUNDED}, {"1.416", FOUND_WRONG});
    MARKS("en", ANSWERED("2.5"), {"5/2", FOUND_RIGHT}, {"2.502", FOUND_ROUNDED}, {"2.51", FOUND_WRONG});
    MARKS("de", ANSWERED("2,5"), {"2,5", FOUND_RIGHT}, {"2.5", FOUND_RIGHT}, {"25", FOUND_WRONG});
}

TEST(anything_else_is_left_to_a_person)
{
    static const char *const sets[] = {ANSWERED("2 m"), ANSWERED("1, 2"), ANSWERED("1,2"), ANSWERED("1-2"),
                                       ANSWERED("1 2"), ANSWERED("e"),    ANSWERED("$2"),  ANSWERED("2/0"),
                                       "- text: Why?",  "- y' = y"};
    for (int i = 0; i < COUNT_OF(sets); i++)
        MARKS("en", sets[i], {"2", FOUND_UNDECIDED});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        READING_TEST(letters_are_read_as_people_list_them),
        READING_TEST(true_and_false_are_read_in_the_language_and_in_english),
        READING_TEST(a_number_is_held_to_its_tolerance),
        READING_TEST(anything_else_is_left_to_a_person),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
