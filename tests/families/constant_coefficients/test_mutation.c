/* Proves the verifier on every kind of step that constant coefficients bring. */
#include "families/constant_coefficients/equations.h"
#include "unit.h"

/* The asks about a solution's behaviour, and those that need no roots. */
static const Asking behaviours[] = {
    {"2x'' + 3x' + 10x = 0", "natural-frequency resonance"},
    {"2x'' + 7x' + 10x = 0", "resonance"},
    {"3x'' + c x' + 12x = 0", "critical"},
    {"x'' + c x' + 5x = 3cos 2t", "steady-state"},
    {"x'' + 2x' + 5x = 10, x(0) = 3, x'(0) = 4", "general limit crossing"},
    {"x'' - 4x = 0, x(0) = 3, x'(0) = -10", "limit crossing"},
    {"y'' + 2y' - 3y = 4x", "reverse"},
};

static const Harmless harmless[] = {
    /* An annihilator or a factor is one with either sign. */
    {"annihilator.least", MUTATE_SIGN},
    {"roots.factor", MUTATE_SIGN},
    {"factoring.power", MUTATE_SIGN},
    {"roots.formula", MUTATE_SIGN},
    {"roots.repeated", MUTATE_SIGN},
    {"roots.binomial", MUTATE_SIGN},
    /* Either root of a conjugate pair stands for both, and has the same real part. */
    {"resonance", MUTATE_SIGN},
    {"undetermined.apart.others", MUTATE_SIGN},
    {"undetermined.apart", MUTATE_SIGN},
    /* Roots whose product is 1 are each other's reciprocals. */
    {"roots.formula.all", MUTATE_SWAPPED},
    {0},
};

static void mutate_varied(Detail detail)
{
    assert_true(mutate_askings(varied_askings, varied_asking_count, detail, harmless) > varied_asking_count);
}

TEST(every_mutation_of_a_brief_solution_is_caught)
{
    mutate_varied(DETAIL_BRIEF);
}

TEST(every_mutation_of_a_normal_solution_is_caught)
{
    mutate_varied(DETAIL_NORMAL);
}

TEST(every_mutation_of_a_full_solution_is_caught)
{
    mutate_varied(DETAIL_FULL);
}

TEST(every_mutation_of_an_answer_on_behaviour_is_caught)
{
    mutate_askings(behaviours, COUNT_OF(behaviours), DETAIL_NORMAL, NULL);
}

TEST(a_failed_check_names_its_step)
{
    Asked *asked = ask_for((Asking){"y'' + y = x^2"});
    Step *step = find_step(asked->solved->steps, "characteristic");
    step->claims.items[step->claims.count - 1].relation.sides.items[1] = expr_integer(&asked->arena, 7);
    assert_false(still_verifies(asked));
    assert_fault(asked, FAULT_SELF_CHECK, "`characteristic`");
    asked_free(asked);
}

TEST(a_dependent_basis_is_caught)
{
    Asked *asked = ask_for((Asking){"y'' + y = 0"});
    Claims basis = find_step(asked->solved->steps, "basis")->claims;
    EACH (claim, basis)
        if (claim->kind == CLAIM_ATOM)
            claim->relation = basis.items[0].relation;
    assert_false(still_verifies(asked));
    assert_fault(asked, FAULT_SELF_CHECK, "depends on");
    asked_free(asked);
}

TEST(a_wrong_multiplicity_or_a_wrongly_struck_atom_is_caught)
{
    Asked *asked = ask_for((Asking){"y'' - 2y' + y = e^x"});
    Step *resonance = find_step(asked->solved->steps, "resonance");
    resonance->count++;
    assert_false(still_verifies(asked));
    resonance->count--;
    Step *atoms = find_step(asked->solved->steps, "annihilator.atoms");
    atoms->claims.items[atoms->claims.count - 1].mark = ATOM_HOMOGENEOUS;
    assert_false(still_verifies(asked));
    asked_free(asked);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mutation_of_a_brief_solution_is_caught),
        cmocka_unit_test(every_mutation_of_a_normal_solution_is_caught),
        cmocka_unit_test(every_mutation_of_a_full_solution_is_caught),
        cmocka_unit_test(every_mutation_of_an_answer_on_behaviour_is_caught),
        cmocka_unit_test(a_failed_check_names_its_step),
        cmocka_unit_test(a_dependent_basis_is_caught),
        cmocka_unit_test(a_wrong_multiplicity_or_a_wrongly_struck_atom_is_caught),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
