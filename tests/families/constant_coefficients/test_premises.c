/* A sentence must be true wherever it appears. Every phrase of a derivation is listed here, with what it
 * asserts in words or as harmless, and a step that asserts something must carry a premise for the verifier.
 */
#include "base/ascii.h"
#include "families/constant_coefficients/equations.h"
#include "technique/particular/methods.h"
#include "unit.h"

#include <stdio.h>

static const char *const topics[] = {"methods", "questions", "conditions", "vibrations", NULL};

typedef struct {
    const char *phrases, *asserts;
} Assertion;

/* clang-format off */
static const Assertion assertions[] = {
    {"characteristic.why", "e^(rx) turns the left side into p(r) e^(rx)"},
    {"characteristic.brief roots.recalled", "these are roots"},
    {"factoring.common factoring.root", "this is a factor"},
    {"factoring.binomial factoring.power", "it is a power of this factor"},
    {"factoring.squares factoring.cubes factoring.cubes.sum factoring.quadratic factoring.completed "
     "factoring.grouping", "it has the shape that is named"},
    {"factoring.divisors factoring.fractions", "the coefficients are whole, and this is a root and a factor"},
    {"roots.only roots.all roots.factor roots.formula roots.formula.all roots.binomial roots.binomial.all "
     "roots.named roots.named.all", "these are roots, and the degree allows no others"},
    {"roots.biquadratic roots.biquadratic.all", "it is a quadratic in the square, with these roots"},
    {"roots.simple roots.simple.one roots.repeated roots.each", "the roots have this multiplicity"},
    {"basis.complex basis.repeated", "these solve the homogeneous equation"},
    {"basis.hyperbolic", "these are half the sum and half the difference of the basis"},
    {"basis undetermined.list", "these are a basis of the solutions"},
    {"homogeneous.solution homogeneous.general", "this is the general combination of a basis"},
    {"parts trial.parts", "the forcing is the sum of the parts"},
    {"resonance", "the root of the forcing has this multiplicity in p"},
    {"division.integrate", "the operator has no constant term, and this power of D divides it"},
    {"division.constant oliveira.constant", "the right side is constant"},
    {"division.drop", "the terms solve the homogeneous equation"},
    {"oliveira.polynomial undetermined.polynomial undetermined.polynomial.term",
     "it is a polynomial of this degree"},
    {"oliveira.lowest", "the lower derivatives are missing"},
    {"oliveira.system", "the system is triangular"},
    {"annihilator.root annihilator.atom annihilator.pair undetermined.forcing undetermined.term",
     "the forcing is a combination of these functions"},
    {"annihilator.least", "the operator sends the forcing to zero"},
    {"annihilator.product", "this homogeneous equation follows"},
    {"annihilator.atoms annihilator.solutions undetermined.product",
     "the list is a basis, and what is struck solves the homogeneous equation or is not needed"},
    {"annihilator.resonance undetermined.resonance", "the forcing and p share a root"},
    {"undetermined.apart undetermined.apart.all undetermined.apart.others", "it is no root"},
    {"undetermined.raise", "it is a root this often, and these solve the homogeneous equation"},
    {"undetermined.dropped undetermined.shared undetermined.listed undetermined.append",
     "these solve the homogeneous equation"},
    {"undetermined.struck", "these solve the homogeneous equation, and no others do"},
    {"undetermined.survive undetermined.survived undetermined.unshared undetermined.unlisted "
     "undetermined.superfluous undetermined.stands undetermined.complete",
     "none of these solves the homogeneous equation"},
    {"undetermined.long", "the equation has this order"},
    {"trial.constant", "the derivatives are zero"},
    {"trial.itself", "the left side is one derivative"},
    {"series.forcing.all series.ends", "all further coefficients are zero"},
    {"series.same series.same.direct series.same.expanded series.same.already",
     "the series is the closed form"},
    {"check.substitute check.conditions", "the answer gives the right side, and meets the conditions"},
    {"model.spring model.circuit model.circuit.free", "the law, with its values, is the equation"},
    {"damping.absent damping.complex damping.double damping.real result.undamped result.underdamped "
     "result.critical result.overdamped", "the coefficients and the discriminant have these signs"},
    {"ask.period task.period ask.frequency task.frequency frequency.angular period",
     "the free motion is steady, damped or growing"},
    {"steady.fades steady.all steady.some steady.none", "this dies away, and the rest does not"},
    {"unbounded", "the frequency of the forcing is that of a root, and y_p has a share there"},
    {"amplitude.axis", "the amplitude is positive"},
    {"phase.quadrant phase.axis phase.right phase.left phase.above phase.below",
     "the cosine and the sine have these signs"},
    {"phase.envelope", "this multiplies the sine and the cosine"},
    {"names.roots names.frequency", "these are the roots, or their imaginary part"},
    {"conditions.none conditions.divide conditions.determinant", "this is not zero"},
    {"conditions.drops", "the sine or cosine is zero there"},
    {"conditions.only", "all the constants are zero"},
};

static const char *const harmless[] = {
    /* Instructions, definitions, and words that only lead to a formula, which is a claim of its own. */
    "hence opening.standard opening.assumed opening.rewrite opening.identities opening.powers characteristic",
    "factoring.quadratics factoring.computed roots.decimals part parts.sum complex.real complex.imaginary",
    "euler take.real take.imaginary brief.method brief.trial",
    "division.operator division.rising division.shift division.cancel division.divide division.products",
    "division.quotient division.scale oliveira.derivatives oliveira.seek oliveira.formula oliveira.values",
    "oliveira.forward oliveira.found oliveira.integrate annihilator.trial annihilator.trial.phase",
    "undetermined.atom undetermined.phase undetermined.first undetermined.corrected undetermined.multiply",
    "undetermined.compare undetermined.pairs undetermined.trial trial.expand trial.again trial.share",
    "trial.derivatives trial.substitute trial.match trial.match.one trial.solved trial.downward trial.first",
    "trial.next check.derivatives series.seek series.derivatives series.substitute series.forcing",
    "series.forcing.taylor series.forcing.first series.recurrence series.agree series.rearranged",
    "series.start series.next series.result series.expand series.brief series.brief.forced",
    "undetermined.shortcut equation.modelled equation.concealed model.lines model.values model.result",
    /* Prompts. */
    "ask.solution ask.solution.conditions ask.particular ask.homogeneous ask.trial ask.annihilator",
    "ask.equation ask.equation.conditions task.solution task.solution.conditions task.particular",
    "task.homogeneous task.trial task.annihilator task.equation task.equation.conditions",
    /* About the page, and not about the mathematics. */
    "recalled series.inexact series.no-conditions series.boundary series.incomplete",
    /* Words for the slot of another phrase, whose step has the premise. */
    "annihilator.forcing annihilator.term undetermined.solving model.restoring model.damping model.external",
    "model.inductor model.resistor model.capacitor",
    /* The same kinds, in the topics of conditions and vibrations. */
    "ask.damping ask.amplitude-phase ask.amplitude-phase.conditions ask.steady-state ask.transient",
    "ask.transient.conditions ask.value ask.value.conditions task.damping task.amplitude-phase",
    "task.amplitude-phase.conditions task.steady-state task.transient task.transient.conditions task.value",
    "task.value.conditions subject.solution subject.particular subject.steady-state subject.transient",
    "symbol.steady symbol.transient damping.discriminant frequency.cycles steady.amplitude",
    "steady.amplitude.part result.amplitude transient beats beats.product phase.expand phase.compare",
    "amplitude.squares amplitude.known phase.constant value value.derivatives value.rounded value.given",
    "assumptions hyperbolic general conditions.derivatives conditions.system",
    "conditions.eliminate conditions.substitute conditions.solved conditions.unique",
    "conditions.numerically conditions.rounded",
    /* Conclusions that rest on the claims of a neighbouring step: the contradiction, or the substitution of
     * the solution into the conditions with its constants left free. */
    "result.none result.family conditions.family conditions.all-free conditions.solutions",
    /* Its determinant is told from zero in ball arithmetic, which no claim repeats. */
    "conditions.trivial",
    /* Never printed. */
    "undetermined.root efforts efforts.equal",
};
/* clang-format on */

/* Titles, names and hints. */
static const char *const harmless_families[] = {"heading.", "method.", "effort.", "hint."};

/* What the problems of the mutation test do not bring. */
static const Asking rarer_askings[] = {
    {"y''' - y'' + y' - y = 1", "particular", .methods = "annihilator"},
    {"y^(5) + y' + y = 0"},
    {"y^(4) = 5y'"},
    {"y^(5) + 4y''' + 2y' = 0"},
    {"y'' + y = e^x + x", UNDETERMINED("multiplicity")},
    {"y'' + y = e^x", "trial", UNDETERMINED("substitute")},
    {"y'' + y = 3", UNDETERMINED("multiplicity")},
    {"y' = y, y(0) = 1", SERIES},
    {"x'' + 4x = cos 2t, x(0) = 0, x'(0) = 0"},
    {"x'' + 3x' + 2x = e^(-3t)", "damping steady-state"},
    {"x'' + x = 0, x(0) = 1, x'(0) = ln a", "amplitude-phase"},
    {"x'' + x = 0, x(0) = -1, x'(0) = ln a", "amplitude-phase"},
    {"x'' + x = 0, x(0) = ln a, x'(0) = -1", "amplitude-phase"},
    {"x'' + x = 0, x(0) = ln a, x'(0) = 1", "amplitude-phase"},
    {"x'' + x = 0, x(0) = 0, x'(0) = 2", "amplitude-phase"},
    {"y'' + y = 0, y(1) = 0, y(2) = 0"},
};

static bool lists(const char *words, const char *key)
{
    size_t length = strlen(key);
    for (const char *at = words; length && (at = strstr(at, key)); at++)
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
            return true;
    return false;
}

static const Assertion *assertion_of(const char *phrase)
{
    for (int i = 0; i < COUNT_OF(assertions); i++)
        if (lists(assertions[i].phrases, phrase))
            return &assertions[i];
    return NULL;
}

static bool is_harmless(const char *phrase)
{
    for (int i = 0; i < COUNT_OF(harmless); i++)
        if (lists(harmless[i], phrase))
            return true;
    for (int i = 0; i < COUNT_OF(harmless_families); i++)
        if (strncmp(phrase, harmless_families[i], strlen(harmless_families[i])) == 0)
            return true;
    return false;
}

/* The English keys of the topics, without their counts. */
static Strings read_keys(Arena *arena)
{
    Strings keys = {0};
    for (const char *const *topic = topics; *topic; topic++) {
        FILE *file = fopen(arena_format(arena, "templates/phrases/%s/en.txt", *topic), "r");
        assert_non_null(file);
        for (char line[1000]; fgets(line, sizeof line, file);) {
            size_t length = strcspn(line, " \n#");
            while (length > 0 && is_digit(line[length - 1]))
                length--;
            if (length > 0)
                PUSH(arena, keys, arena_string(arena, line, length - (line[length - 1] == '.')));
        }
        fclose(file);
    }
    return keys;
}

TEST(every_phrase_is_listed_as_asserting_or_as_harmless)
{
    Arena arena = {0};
    Strings keys = read_keys(&arena);
    int faults = 0;
    EACH (key, keys)
        if (!assertion_of(*key) == !is_harmless(*key)) {
            print_error("`%s` must be in just one of the two lists\n", *key);
            faults++;
        }
    assert_true(keys.count > 200);
    assert_int_equal(faults, 0);
    arena_free(&arena);
}

/* Adds the asserting phrases of the solution to `seen`. */
static void check_premises(Asking asking, Arena *arena, Strings *seen)
{
    Asked *asked = ask_for(asking);
    EACH (each, asked->solved->steps) {
        const Step *step = *each;
        const Assertion *assertion = step->hidden ? NULL : assertion_of(step->phrase);
        bool premised = false;
        EACH (claim, step->claims)
            premised = premised || claim->premise;
        if (assertion && !premised)
            fail_msg("%s: `%s` says that %s, with no premise", asking.text, step->phrase, assertion->asserts);
        if (assertion && !strings_hold(*seen, step->phrase))
            PUSH(arena, *seen, arena_format(arena, "%s", step->phrase));
    }
    asked_free(asked);
}

TEST(every_asserting_phrase_comes_with_a_premise)
{
    Arena arena = {0};
    Strings seen = {0}, keys = read_keys(&arena);
    for (Detail detail = 0; detail < DETAIL_COUNT; detail++)
        for (int i = 0; i < varied_asking_count + COUNT_OF(rarer_askings); i++) {
            Asking asking =
                i < varied_asking_count ? varied_askings[i] : rarer_askings[i - varied_asking_count];
            asking.detail = detail;
            check_premises(asking, &arena, &seen);
        }
    int unseen = 0;
    EACH (key, keys)
        if (assertion_of(*key) && !strings_hold(seen, *key)) {
            print_error("no problem brings `%s`\n", *key);
            unseen++;
        }
    assert_int_equal(unseen, 0);
    arena_free(&arena);
}

TEST(random_problems_have_their_premises)
{
    const char *all = "undetermined long-division oliveira annihilator";
    Arena arena = {0};
    Random random = {17};
    Strings seen = {0};
    for (int i = 0; i < 120; i++) {
        Asking asking = {random_equation(&arena, &random), i % 5 ? "solution" : "trial particular",
                         .methods = all, .rule = rule_words[i % RULE_COUNT]};
        asking.detail = (Detail)random_below(&random, DETAIL_COUNT);
        check_premises(asking, &arena, &seen);
    }
    assert_true(seen.count > 30);
    arena_free(&arena);
}

/* Multiplied out, so that the factors have to be found. */
static const char *random_product(Arena *arena, Random *random)
{
    enum { MOST = 11 };
    long product[MOST] = {1};
    int degree = 0;
    for (int factors = 2 + (int)random_below(random, 4); factors > 0; factors--) {
        int own = 1 + (int)random_below(random, 2);
        long factor[3] = {(long)random_below(random, 7) - 3};
        factor[1] = (long)random_below(random, 3) - 1;
        factor[own] = 1 + (random_below(random, 5) == 0);
        degree += own;
        for (int k = degree; k >= 0; k--)
            product[k] = product[k] * factor[0] + (k > 0 ? product[k - 1] * factor[1] : 0) +
                         (k > 1 ? product[k - 2] * factor[2] : 0);
    }
    Buffer out = {arena};
    for (int k = degree; k > 0; k--)
        buffer_format(&out, "(%ld) y^(%d) + ", product[k], k);
    buffer_format(&out, "(%ld) y = 0", product[0]);
    return buffer_string(&out);
}

TEST(random_polynomials_are_factored_by_rules_that_hold)
{
    Arena arena = {0};
    Random random = {3};
    Strings seen = {0};
    for (int i = 0; i < 300; i++)
        check_premises((Asking){random_product(&arena, &random)}, &arena, &seen);
    int rules = 0;
    EACH (phrase, seen)
        rules += strncmp(*phrase, "factoring.", strlen("factoring.")) == 0;
    assert_true(rules >= 6);
    arena_free(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_phrase_is_listed_as_asserting_or_as_harmless),
        cmocka_unit_test(every_asserting_phrase_comes_with_a_premise),
        cmocka_unit_test(random_problems_have_their_premises),
        cmocka_unit_test(random_polynomials_are_factored_by_rules_that_hold),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
