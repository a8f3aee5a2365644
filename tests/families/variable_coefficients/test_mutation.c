/* Proves the verifier on every kind of step that these methods and their integrals bring. */
#include "families/asking.h"
#include "unit.h"

static const Asking askings[] = {
    {"xy' + 3y = 5 sin 2x, y(pi) = 2", "interval solution y(3)", .verify = true},
    {"(x^2 - 4)y' + 3y = 5x"},
    {"y' + 3y tan x = 5 cos^2 x sin^2 x"},
    {"y' - 6xy = 5, y(2) = 3"},
    {"y' + 2y = 5/(3 + e^x)"},
    {"y' = 3/(5 + e^x) + 2 tanh^2 x + 7 cosh^2 x"},
    {"y' = 7/(5 + 3 cos x)"},
    {"y' = (3x e^x + 2e^x + 6)/(x (e^x + 3))"},
    {"y' = 5(x - 1)e^x/x^2"},
    {"y' + 3y cos x = 5 sin 2x"},
    {"y' = 3 sqrt(4 - x^2) + 5x ln x"},
    {"y'' + 4y = 3 tan 2x, y(0) = 2, y'(0) = 5"},
    {"y'' - 6y' + 9y = 5e^(3x)/x", "homogeneous particular"},
    {"x^3 y''' + 2x^2 y'' - 4xy' + 4y = 5x^4", .methods = "parameters"},
    {"x^2 y'' + 5xy' + 13y = 0", "wronskian"},
    {"y'' - 6y/x^2 = 5x"},
    {"(2x + 1)y'' - 2y' - (2x + 3)y = 3(2x + 1)^2", .known = "e^(-x)"},
    {"xy'' + 3y' = 5x"},
    {"x^2 y'' - 6y = 5x", "verify wronskian solution", .known = "x^3 2/x^2"},
    {"y'' + 3xy' + 5y = 7x"},
    {"(2 + x^2)y'' - 3y = 0, y(1) = 2, y'(1) = 5"},
    {"y'' + 3xy' + 5y = 7x, y(2) = 3, y'(2) = 5"},
    {"y'' + 3y = 5x, y(0) = 2, y'(0) = 7", .terms = 3},
    {"y' + 2y = 3x", .methods = "integrating-factor parameters"},
};

/* An integral with no limits is the same with a constant added. */
static const Harmless harmless[] = {
    {"integral.found", MUTATE_ADDED},
    {"integral.brief", MUTATE_ADDED},
    {"factor.why.brief", MUTATE_ADDED},
    {"hence", MUTATE_ADDED},
    {"parameters.next", MUTATE_ADDED},
    {"integral.substitute", MUTATE_ADDED},
    {"integral.substitute.identity", MUTATE_ADDED},
    {"integral.substitute.mirror", MUTATE_ADDED},
    {"integral.exponentials", MUTATE_ADDED},
    {"integral.hyperbolic", MUTATE_ADDED},
    {"integral.one-angle", MUTATE_ADDED},
    {"integral.angle", MUTATE_ADDED},
    {"integral.half-angle", MUTATE_ADDED},
    {"integral.logarithmic", MUTATE_ADDED},
    {"integral.parts.term", MUTATE_ADDED},
    {"integral.back", MUTATE_ADDED},
    {"integral.parts", MUTATE_ADDED},
    {"integral.fractions", MUTATE_ADDED},
    {"integral.pythagoras", MUTATE_ADDED},
    {"integral.products", MUTATE_ADDED},
    {"integral.expand", MUTATE_ADDED},
    {"integral.combine", MUTATE_ADDED},
    {"integral.sum", MUTATE_ADDED},
    {"integral.left", MUTATE_ADDED},
    /* A multiple of a solution is one too, a square hides a sign, and a determinant need not depend on every
       entry. */
    {"euler.try", MUTATE_SIGN},
    {"roots.repeated", MUTATE_SIGN},
    {"parameters.wronskian", MUTATE_DIGIT},
    {"parameters.minors", MUTATE_DIGIT},
    {0},
};

TEST(every_mutation_of_a_brief_solution_is_caught)
{
    mutate_askings(askings, COUNT_OF(askings), DETAIL_BRIEF, harmless);
}

TEST(every_mutation_of_a_full_solution_is_caught)
{
    mutate_askings(askings, COUNT_OF(askings), DETAIL_FULL, harmless);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mutation_of_a_brief_solution_is_caught),
        cmocka_unit_test(every_mutation_of_a_full_solution_is_caught),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
