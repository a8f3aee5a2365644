#include "base/arena.h"
#include "markup/script.h"
#include "unit.h"

#include <stdio.h>

TEST(the_mark_of_another_script_is_found_wherever_it_stands)
{
    static const char NEAR_MISSES[] = "\\odesheetline{\\odesheetscrip{odesheetscript{\\odesheetscript}";
    for (int length = 0; length < COUNT_OF(NEAR_MISSES); length++) {
        char latex[100];
        size_t size = (size_t)snprintf(latex, sizeof latex, "%.*s\\odesheetscript{", length, NEAR_MISSES);
        assert_true(latex_needs_unicode_engine(latex, size));
        assert_false(latex_needs_unicode_engine(latex, size - 1));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_mark_of_another_script_is_found_wherever_it_stands)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
