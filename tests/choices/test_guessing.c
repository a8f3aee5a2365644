/* Nobody who only looks at the printed choices does much better than chance, over the kinds of `generate`.
 *
 * The guessers here read the printed formulas, which the rule never sees. The fair rule draws one line-up
 * from a shortlist, so each guesser is scored on the whole shortlist: that is its exact chance on that
 * problem, and a few dozen problems then tell as much as a thousand papers. Given a number, it tries that
 * many problems of each kind, and prints the rates. A second number is the first of their seeds. */
#include "base/hash.h"
#include "choices/rules.h"
#include "formula/print.h"
#include "sets/reading.h"
#include "solve/solve.h"

#include <stdlib.h>

enum { FEWEST = 3, MOST = 5, ALLOWED_POINTS = 8, LONGEST = 1000, COPIES = 6, COSTLY_COPIES = 1 };

/* How many problems of each pair of a kind of roots and a kind of forcing, if the caller chose. */
static int chosen_copies;
static int first_seed;

typedef struct {
    const char *name, *ask, *conditions;
    bool needs_forcing;
    bool costly; /* so it has too few problems, as a rule, to be judged kind by kind */
} Question;

static const Question questions[] = {
    {"general solution", "solution", "none"},
    {"initial values", "solution", "initial"},
    {"boundary values", "solution", "boundary", .costly = true},
    {"homogeneous", "homogeneous", "none"},
    {"particular", "particular", "none", true},
    {"trial", "trial", "none", true},
    {"annihilator", "annihilator", "none", true},
    {"y(1)", "y(1)", "initial"},
};

/* What has been worked out for one problem. */
typedef struct {
    Arena *arena;
    HashTable similarities;
} Memory;

/* A choice as a student sees it. */
typedef struct {
    Memory *memory;
    uint64_t hash;
    const char *latex, *plain;
    Strings terms;
    double numbers; /* the sum of those that are written, without their signs */
} Look;

typedef double Score(const Look *own, const Look *other);

static double latex_length(const Look *own, const Look *other)
{
    return own == other ? (double)strlen(own->latex) : 0;
}

static double plain_length(const Look *own, const Look *other)
{
    return own == other ? (double)strlen(own->plain) : 0;
}

static double size_of_numbers(const Look *own, const Look *other)
{
    return own == other ? own->numbers : 0;
}

/* The longest common subsequence, as a share of both. */
static double share_in_common(const char *a, const char *b)
{
    size_t rows = strlen(a), columns = strlen(b), both = rows + columns;
    int ends = 0, row[LONGEST + 1];
    for (; rows && columns && *a == *b; rows--, columns--, a++, b++)
        ends++;
    for (; rows && columns && a[rows - 1] == b[columns - 1]; rows--, columns--)
        ends++;
    assert_true(columns <= LONGEST);
    memset(row, 0, (columns + 1) * sizeof *row);
    for (size_t i = 0; i < rows; i++) {
        int diagonal = 0;
        for (size_t j = 1; j <= columns; j++) {
            int above = row[j], best = above > row[j - 1] ? above : row[j - 1];
            row[j] = a[i] == b[j - 1] ? diagonal + 1 : best;
            diagonal = above;
        }
    }
    return 2.0 * (ends + row[columns]) / (double)both;
}

static double similarity(const Look *own, const Look *other)
{
    enum { PRECISION = 1000000 };
    uint64_t pair = hash_mix(own->hash) + hash_mix(other->hash);
    int *known = hash_table_at(own->memory->arena, &own->memory->similarities, pair);
    if (!*known)
        *known = 1 + (int)(PRECISION * share_in_common(own->latex, other->latex));
    return *known;
}

static double common_terms(const Look *own, const Look *other)
{
    int common = 0;
    EACH (term, own->terms)
        common += strings_hold(other->terms, *term);
    return (double)common / own->terms.count;
}

/* Each score gives three guessers: for its highest, for its lowest, and for one in the middle. */
static const struct {
    Score *score;
    const char *names[3];
} scores[] = {
    {latex_length, {"longest in LaTeX", "shortest in LaTeX", "middling in LaTeX"}},
    {plain_length, {"longest in text", "shortest in text", "middling in text"}},
    {similarity, {"most similar", "least similar", "fairly similar"}},
    {common_terms, {"commonest parts", "rarest parts", "fairly common parts"}},
    {size_of_numbers, {"largest numbers", "smallest numbers", "middling numbers"}},
};

enum { GUESSERS = 3 * COUNT_OF(scores), KINDS = 1 + ROOTS_COUNT + SMOOTH_FORCINGS };

typedef struct {
    double hits[GUESSERS], problems;
} Tally;

static void add_terms(Arena *arena, Strings *terms, const Expr *expr)
{
    bool splits = expr->kind == EXPR_SUM || (expr->kind == EXPR_PRODUCT && expr_holds(expr, EXPR_SUM));
    for (int i = 0; splits && i < expr->count; i++)
        add_terms(arena, terms, expr->parts[i]);
    if (!splits)
        PUSH(arena, *terms, printed(arena, expr, PRINT_TERMINAL));
}

static double sum_of_numbers(const Expr *expr)
{
    double sum = expr->kind == EXPR_NUMBER ? strtod(expr->text, NULL) : 0;
    for (int i = 0; i < expr->count; i++)
        sum += sum_of_numbers(expr->parts[i]);
    return sum;
}

static Look look_of(Memory *memory, const Expr *value)
{
    Arena *arena = memory->arena;
    if (!value)
        value = expr_name(arena, "There is no solution.");
    Look look = {memory, 0, printed(arena, value, PRINT_LATEX), printed(arena, value, PRINT_TERMINAL)};
    look.hash = hash_string(0, look.latex);
    add_terms(arena, &look.terms, value);
    look.numbers = sum_of_numbers(value);
    return look;
}

/* The right one is first. Among equals, a guesser picks at random. */
static void guess(Tally *tally, const Look *looks, int count, double weight)
{
    for (int i = 0; i < COUNT_OF(scores); i++) {
        double sums[MOST] = {0};
        int above = 0, below = 0;
        for (int own = 0; own < count; own++) {
            for (int other = 0; other < count; other++)
                sums[own] += scores[i].score(&looks[own], &looks[other]);
            above += sums[own] > sums[0] + 1e-9;
            below += sums[own] < sums[0] - 1e-9;
        }
        const int places[] = {count - 1, 0, count / 2};
        for (int k = 0; k < 3; k++)
            if (below <= places[k] && places[k] < count - above)
                tally->hits[3 * i + k] += weight / (count - above - below);
    }
}

typedef struct {
    Offer offer;
    Memory *memory;
    Tally tally;
} Sitting;

static void sit(Grader *grader, void *data)
{
    Sitting *sitting = data;
    const char *defect = NULL;
    Option right = right_option(grader, &defect);
    right.sketch = sketch_of(grader, &right.meaning);
    Lineups shortlist = {0};
    if (sitting->offer.fair)
        shortlist = fair_lineups(grader, &right, &sitting->offer);
    else
        PUSH(grader->arena, shortlist, ranked_lineup(grader, &right, &sitting->offer));
    EACH (lineup, shortlist) {
        int repeats = 0, earlier = 0;
        EACH (other, shortlist) {
            repeats += other->items == lineup->items;
            earlier += other->items == lineup->items && other < lineup;
        }
        assert_int_equal(lineup->count, sitting->offer.count);
        if (earlier)
            continue;
        Look looks[MOST];
        for (int i = 0; i < lineup->count; i++)
            looks[i] = look_of(sitting->memory, lineup->items[i]->choice.reply.value);
        guess(&sitting->tally, looks, lineup->count, (double)repeats / shortlist.count);
    }
}

static void add_tally(Tally *sum, const Tally *tally)
{
    for (int i = 0; i < GUESSERS; i++)
        sum->hits[i] += tally->hits[i];
    sum->problems++;
}

/* For each number of choices: all problems, then those of each kind of roots, then of forcing. */
typedef struct {
    Tally of[MOST + 1][KINDS];
} Results;

static void try_problem(Results *results, Drawn *drawn, RootKind roots, ForcingKind forcing)
{
    Arena arena = {0};
    Work work = {&arena, test_faults()};
    drawn->request.answers_only = true;
    const Solved *solved = solve(&work, &drawn->request);
    assert_non_null(solved);
    Memory memory = {&arena};
    for (int count = FEWEST; count <= MOST; count++) {
        Sitting sitting = {drawn_offer(drawn, "", count), &memory};
        assert_true(grader_run(&work, solved, solved->answers.items, sit, &sitting, NULL));
        add_tally(&results->of[count][0], &sitting.tally);
        add_tally(&results->of[count][1 + roots], &sitting.tally);
        add_tally(&results->of[count][1 + ROOTS_COUNT + forcing], &sitting.tally);
    }
    arena_free(&arena);
}

/* A third of the forced problems resonate, where their roots allow it. */
static void try_kind(Results *results, const Question *question, int rule, RootKind roots,
                     ForcingKind forcing)
{
    bool waves = forcing == FORCING_TRIG || forcing == FORCING_MIXED;
    bool may_resonate = forcing != FORCING_NONE && !(waves && roots == ROOTS_DISTINCT);
    int copies = chosen_copies ? chosen_copies : question->costly ? COSTLY_COPIES : COPIES;
    for (int copy = 0; copy < copies; copy++) {
        const char *yaml = arena_format(
            &test_arena, "{draws: %d, seed: %d, ask: %s, problems: [generate: {%s, %s, conditions: %s%s}]}",
            rule, first_seed + copy, question->ask, trait_string(&test_arena, TRAIT_ROOTS, (int)roots),
            trait_string(&test_arena, TRAIT_FORCING, (int)forcing), question->conditions,
            may_resonate && copy % 3 == 2 ? ", resonance: 1" : "");
        Drawn drawn = drawn_at(dealt(yaml, (PaperOptions){0}), 0, 0);
        take_report();
        try_problem(results, &drawn, roots, forcing);
    }
}

static const char *kind_name(int kind)
{
    return kind == 0             ? "all"
           : kind <= ROOTS_COUNT ? trait_string(&test_arena, TRAIT_ROOTS, kind - 1)
                                 : trait_string(&test_arena, TRAIT_FORCING, kind - 1 - ROOTS_COUNT);
}

typedef struct {
    double points; /* above chance */
    const char *account;
} Edge;

/* The greatest, over the first `kinds` tallies of a row. */
static Edge best_edge(const Tally *row, int kinds, int count)
{
    Edge best = {-100};
    for (int kind = 0; kind < kinds; kind++)
        for (int i = 0; i < GUESSERS && row[kind].problems > 0; i++) {
            double rate = 100 * row[kind].hits[i] / row[kind].problems, points = rate - 100.0 / count;
            if (points > best.points)
                best =
                    (Edge){points, arena_format(&test_arena, "%s scores %.1f%% (%+.1f) on %s",
                                                scores[i / 3].names[i % 3], rate, points, kind_name(kind))};
        }
    return best;
}

static Edge edge_on(const Question *question, int rule)
{
    Results results = {0};
    for (RootKind roots = 0; roots < ROOTS_COUNT; roots++)
        for (int forcing = question->needs_forcing; forcing < SMOOTH_FORCINGS; forcing++)
            try_kind(&results, question, rule, roots, forcing);
    Edge best = {-100};
    for (int count = FEWEST; count <= MOST; count++) {
        const Tally *row = results.of[count];
        Edge overall = best_edge(row, 1, count);
        Edge by_kind = best_edge(row, question->costly && !chosen_copies ? 1 : KINDS, count);
        if (chosen_copies)
            printf("draws: %d, %s, %d choices: %s; %s\n", rule, question->name, count, overall.account,
                   by_kind.account);
        best = by_kind.points > best.points ? by_kind : best;
    }
    return best;
}

TEST(no_guesser_beats_chance_by_much_under_the_fair_rule)
{
    int failures = 0;
    for (int i = 0; i < COUNT_OF(questions); i++) {
        Edge edge = edge_on(&questions[i], DRAWS_FAIR);
        if (edge.points > ALLOWED_POINTS)
            print_error("%s: %s\n", questions[i].name, edge.account);
        failures += edge.points > ALLOWED_POINTS;
    }
    assert_int_equal(failures, 0);
}

TEST(the_same_guessers_beat_the_first_rule)
{
    for (int i = 0; i < (chosen_copies ? COUNT_OF(questions) : 1); i++)
        assert_true(edge_on(&questions[i], DRAWS_FIRST).points > 3 * ALLOWED_POINTS);
}

int main(int count, char **arguments)
{
    chosen_copies = count > 1 ? (int)strtol(arguments[1], NULL, 10) : 0;
    first_seed = count > 2 ? (int)strtol(arguments[2], NULL, 10) : 0;
    const struct CMUnitTest tests[] = {
        READING_TEST(no_guesser_beats_chance_by_much_under_the_fair_rule),
        READING_TEST(the_same_guessers_beat_the_first_rule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
