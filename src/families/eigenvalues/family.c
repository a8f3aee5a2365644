#include "families/eigenvalues/family.h"

#include "families/eigenvalues/solver.h"

static const Stage stages[LINE_KINDS] = {
    [LINES_GENERAL] = {"general", 3, "homogeneous"},
    [LINES_BOUNDARY] = {"boundary", 3, "constants"},
    [LINES_VALUES] = {"eigenvalues", 2},
    [LINES_FUNCTIONS] = {"eigenfunctions", 2, "eigenvectors"},
};

static bool accepts(const Outline *outline)
{
    return !outline->nonlinear && !outline->variable_coefficient && !outline->needs_transform &&
           !outline->elementary;
}

/* The constants give any value and slope at the origin, so no solution is missing. */
static void premise_general(const EigenSolver *s, Sign sign, Scalar origin)
{
    Writer *w = s->writer;
    Field *field = w->field;
    Scalar growth = s->boundary.growth, envelope = scalar_exp(field, scalar_mul(field, growth, origin));
    Scalar value = scalar_unknown(field, s->constants[0]->text),
           slope = scalar_unknown(field, s->constants[1]->text);
    slope = scalar_add(field, scalar_mul(field, growth, value),
                       scalar_mul(field, slope, sign == SIGN_ZERO ? SCALAR_ONE : mu_of(s)));
    for (int order = 0; order < 2; order++)
        premise(w, IDENTITY(w, NULL, taken_at(w, primed(w, w->y, order), number(w, origin)),
                            number(w, scalar_mul(field, envelope, order ? slope : value))));
}

static void open_case(EigenSolver *s, int number_of_case, Sign side, Sign sign)
{
    static const RelationKind relations[] = {RELATION_LESS, RELATION_EQUAL, RELATION_GREATER};
    static const char *const phrases[] = {"eigen.hyperbolic", "eigen.flat", "eigen.oscillating"};
    Writer *w = s->writer;
    const Boundary *b = &s->boundary;
    Claim letter = DEFINITION(w, NULL, b->letter, number(w, eigenvalue_at(s, sign, mu_of(s))));
    heading(w, "cases.heading");
    w->step->count = number_of_case;
    check(w, letter);
    put_comparison(s, "condition", b->letter, relations[side + 1], number(w, b->level),
                   scalar_sub(w->field, eigenvalue_at(s, sign, mu_of(s)), b->level));
    state(w, phrases[sign + 1]);
    if (sign != SIGN_ZERO) {
        put(w, "letter", letter);
        put_comparison(s, "mu", s->mu, RELATION_GREATER, integer(w, 0), mu_of(s));
    }
    declare_constant(w, s->constants[0]->text);
    declare_constant(w, s->constants[1]->text);
    Scalar middle = scalar_add(w->field, b->left, scalar_div(w->field, b->length, scalar_integer(2)));
    Scalar origin = b->joined ? middle : b->left;
    show_marked(s, LINES_GENERAL,
                DEFINITION(w, NULL, w->y, trial_form(s, sign, mu_of(s), origin, s->constants)));
    premise_general(s, sign, origin);
    premise_zero(w, equation_residual(s));
    premise_sign(w, number(w, b->length), RELATION_GREATER);
}

/* NULL if any are known only as the roots of an equation. */
static const Eigenvalues *eigenvalues_by_formula(const EigenSolver *s)
{
    Arena *arena = s->writer->arena;
    Eigenvalues all = {s->boundary.letter, s->n};
    EACH (found, s->found) {
        if (found->kind == FOUND_ROOTS)
            return NULL;
        PUSH(arena, all.spaces, (Eigenspace){found->value, found->functions});
    }
    return arena_copy(arena, &all, sizeof all);
}

static void answer_eigenvalues(void *solver, Answer *answer)
{
    EigenSolver *s = solver;
    Sign direction = scalar_sign(s->writer->field, s->boundary.scale);
    for (Sign side = SIGN_NEGATIVE; side <= SIGN_POSITIVE; side++) {
        open_case(s, side + 2, side, side * direction);
        (s->boundary.joined ? solve_joined : solve_separated)(s, side * direction);
    }
    give_eigenvalues(s, answer);
    answer->goal.eigenvalues = eigenvalues_by_formula(s);
    answer->goal.unjudged = "eigenvalues are graded only where a formula gives them";
}

static int pose_eigenvalues(void *solver, const Answer *answer)
{
    const EigenSolver *s = solver;
    (void)answer;
    mention(s->writer, "letter", s->boundary.letter);
    return 0;
}

static const AskRow asks[] = {
    {"eigenvalues", GOAL_NUMBER, (1U << LINE_KINDS) - 1, .lengthy = true, .uses_conditions = true,
     .pose = pose_eigenvalues, answer_eigenvalues, "hint.three-forms"},
    {0},
};

static const Expr *positive_letter(Writer *w, const char *candidates)
{
    const Expr *name = symbols_name(&w->symbols, candidates);
    scope_bind(&w->scope, name->text, denote_constant(scalar_letter(w->field, name->text)));
    return name;
}

static void solve(Problem *problem, Writer *w, Solved *solved)
{
    Answer *answer = solved->answers.items;
    if (solved->answers.count > 1)
        refuse_ask(w, &answer[1].ask, "an earlier part asks for it");
    EigenSolver s = {w, solved, &answer->ask, boundary_read(w, problem, &answer->ask)};
    s.n = positive_letter(w, "n k j");
    s.mu = positive_letter(w, "mu omega k");
    Series series = symbols_open_series(&w->symbols, solved->request->names.constants, "c C K A");
    Strings constants = symbols_series(&w->symbols, &series, 2);
    for (int i = 0; i < 2; i++)
        s.constants[i] = expr_name(w->arena, constants.items[i]);
    aside(w, "statement");
    check_statement(w);
    pose_ask(w, &s, answer);
    answer_ask(w, &s, solved, answer);
    finish_ask(w, &s, answer);
    add_marked_stages(w->arena, solved, stages, s.lines, LINE_KINDS);
    solved->solution = (Goal){GOAL_FUNCTION, .value = integer(w, 0), .conditions = problem->conditions};
    solved->figure.obstacle = "plot.letters";
    conclude(w, solved, (Attempts){0}, no_words, NULL);
}

const Family eigenvalue_family = {
    .name = "eigenvalues",
    .accepts = accepts,
    .solve = solve,
    .asks = asks,
    .method = no_method,
    .rules = no_words,
    .facts = (const char *const[]){"eigenvalues", NULL},
    .spatial = true,
};
