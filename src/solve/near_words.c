#include "solve/near_words.h"

#include "base/suggest.h"
#include "solve/families.h"

enum { MOST_PARTS_OF_A_NAME = 4, LONGEST_NAME = 60 };

#define JOINTS "-_ "

/* What books call the asks and the methods. A name that holds our own word, as `direction field` does, needs
 * no place here. One with several meanings is in several rows. */
static const struct {
    const char *word, *names;
} SYNONYMS[] = {
    {"solution", "y solve ivp bvp closed-form"},
    {"homogeneous", "complementary yh yc"},
    {"particular", "yp"},
    {"trial", "guess ansatz form-of"},
    {"equation", "model set-up setup ode"},
    {"kind", "classify classification type"},
    {"damping", "classify classification type damped overdamped underdamped"},
    {"stability", "classify classification type stable"},
    {"period", "quasiperiod pseudoperiod"},
    {"frequency", "quasifrequency pseudofrequency damped-frequency"},
    {"amplitude-phase", "amplitude phase phase-amplitude"},
    {"steady-state", "steady forced-response"},
    {"resonance", "resonant"},
    {"critical", "critically-damped"},
    {"limit", "long-term long-run asymptote terminal"},
    {"eigenvalues", "eigenvalue eigenfunctions eigenvectors eigenpairs"},
    {"transform", "laplace"},
    {"steps", "heaviside unit-step"},
    {"impulse-response", "green greens weight-function"},
    {"exponential", "fundamental-matrix"},
    {"portrait", "phase-portrait phase-plane phase-diagram trajectories"},
    {"wronskian", "independence independent"},
    {"verify", "check"},
    {"interval", "existence validity domain"},
    {"equilibria", "equilibrium critical-points fixed-points phase-line"},
    {"field", "slopes isoclines"},
    {"heun", "improved-euler modified-euler rk2"},
    {"runge-kutta", "rk rk4"},
    {"long-division", "division operator inverse-operator"},
    {"undetermined", "coefficients guess ansatz trial"},
    {"series", "taylor maclaurin"},
    {"laplace", "transform transforms"},
    {"eigenvectors", "eigenvalue eigenvalues matrix"},
    {"parameters", "variation vop"},
    {"integrating-factor", "linear factor"},
    {"cauchy-euler", "euler cauchy equidimensional"},
    {"separable", "separation separate"},
};

/* The words that stand under each of these keys. */
static const struct {
    Strings (*words)(Arena *arena);
    const char *key, *flag;
} PLACES[] = {
    {all_asks, "ask", "--ask"}, {all_methods, "methods", "--method"}, {all_rules, "rule", "--rule"}};

typedef struct {
    const char *name, *word;
} Meaning;

typedef LIST(Meaning) Meanings;

/* The known words under their own names, and then under others. */
static Meanings meanings_of(Arena *arena, Strings known)
{
    Meanings meanings = {0};
    EACH (word, known)
        PUSH(arena, meanings, (Meaning){*word, *word});
    for (int i = 0; i < COUNT_OF(SYNONYMS); i++) {
        if (!strings_hold(known, SYNONYMS[i].word))
            continue;
        Strings names = split_words(arena, SYNONYMS[i].names, " ");
        EACH (name, names)
            PUSH(arena, meanings, (Meaning){*name, SYNONYMS[i].word});
    }
    return meanings;
}

/* The longest name that the characters open with, in whole parts; or NULL. */
static const char *name_at(Arena *arena, const char *chars, Meanings meanings)
{
    for (size_t length = strlen(chars); length > 0; length--) {
        const char *head = strchr(JOINTS "'", chars[length]) ? arena_string(arena, chars, length) : "";
        EACH (meaning, meanings)
            if (spells(head, meaning->name))
                return meaning->name;
    }
    return NULL;
}

/* The first name among its parts, as the `period` of `quasi-period` is. A sentence has none. */
static const char *name_within(Arena *arena, const char *typed, Meanings meanings)
{
    const char *name = NULL;
    int parts = 0;
    for (const char *at = typed; *(at += strspn(at, JOINTS)); at += strcspn(at, JOINTS), parts++)
        name = name ? name : name_at(arena, at, meanings);
    return parts <= MOST_PARTS_OF_A_NAME ? name : NULL;
}

static const char *nearest_name(Arena *arena, const char *typed, Meanings meanings)
{
    Suggestion slip = {typed};
    EACH (meaning, meanings)
        suggestion_offer(&slip, meaning->name);
    const char *held = name_within(arena, typed, meanings);
    return held && (!slip.best || strlen(slip.best) <= strlen(held)) ? held : slip.best;
}

static void add_place(Buffer *advice, const char *typed, char quote)
{
    for (int i = 0; i < COUNT_OF(PLACES); i++) {
        Strings words = PLACES[i].words(advice->arena);
        EACH (word, words)
            if (spells(typed, *word)) {
                buffer_format(advice, "%s%c%s%c goes under `%s` (%s on the command line).",
                              advice->length ? "\n" : "", quote, *word, quote, PLACES[i].key, PLACES[i].flag);
                return;
            }
    }
}

const char *word_advice(Arena *arena, const char *typed, Strings known, char quote)
{
    if (strlen(typed) > LONGEST_NAME)
        return NULL;
    Meanings meanings = meanings_of(arena, known);
    const char *name = nearest_name(arena, typed, meanings);
    Strings meant = {0};
    EACH (meaning, meanings)
        if (same_string(meaning->name, name))
            PUSH(arena, meant, arena_format(arena, "%c%s%c", quote, meaning->word, quote));
    Buffer advice = {arena};
    if (meant.count)
        buffer_format(&advice, "Did you mean %s?", strings_or(arena, meant));
    add_place(&advice, typed, quote);
    return advice.length ? buffer_string(&advice) : NULL;
}
