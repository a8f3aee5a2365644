#include "families/nonlinear/family.h"

#include "families/nonlinear/solver.h"

#include <math.h>

static const char *const fact_names[] = {"constants", "implicit", "solution", "lost", "equilibria", NULL};

static const char *const answer_words[] = {"separable", "exact",   "bernoulli",     "homogeneous",
                                           "linear",    "no-kind", "no-equilibria", NULL};

static bool accepts(const Outline *outline)
{
    return outline->order == 1 && !outline->needs_transform;
}

static const char *method_word(int index)
{
    return index < METHOD_COUNT ? first_order_methods[index]->word : NULL;
}

static bool are_own(const MethodWords *methods)
{
    int own = 0;
    for (int i = 0; i < methods->count; i++)
        for (int method = 0; method < LINEAR; method++)
            own += same_string(methods->items[i], method_word(method));
    return own && own == methods->count;
}

static bool is_nonlinear_in_unknown_alone(const Problem *problem)
{
    const Expr *const *sides = problem->typed.sides.items;
    const Expr *gap = expr_minus(problem->field->arena, sides[0], sides[problem->typed.sides.count - 1]);
    return degree_in_unknown(gap, NULL) == 1 &&
           degree_in_unknown(gap, problem->statement.vocabulary.unknown) > 1;
}

/* A linear equation is ours if its author names our methods alone. A nonlinear one stays ours with an
 * `answer`. */
static bool claims(const Problem *problem, const Request *request)
{
    if (problem->known.count || request->model.count)
        return false;
    bool own =
        are_own(&request->methods) || (problem->answer.chars && is_nonlinear_in_unknown_alone(problem));
    EACH (ask, request->asks)
        own |= are_own(&ask->methods);
    return own;
}

static void start(FirstOrder *s)
{
    Writer *w = s->writer;
    const Request *request = s->solved->request;
    if (request->model.count)
        work_refuse(w->field->work, request->model.items[0].span,
                    "Put how it arises under `solution` or `text`.",
                    "a model is worked out only for a linear equation");
    start_first_order(s, request->names.constants);
}

static void list_facts(FirstOrder *s)
{
    Arena *arena = s->writer->arena;
    Solved *solved = s->solved;
    const Solution *solution = s->solution;
    if (!solution)
        return;
    Strings constants = {0};
    if (!s->curves.anchored)
        PUSH(arena, constants, s->constant->text);
    PUSH(arena, solved->facts, (Fact){"constants", FACT_WORDS, .words = constants});
    if (solution->level.form)
        add_formula_fact(arena, solved, "implicit", solution->level.form);
    if (solution->branches.count == 1)
        add_formula_fact(arena, solved, "solution", solution->branches.items[0]);
    if (s->curves.lines.count)
        PUSH(arena, solved->facts, (Fact){"lost", FACT_FORMULAS, .formulas = solution->lost});
    s->curves.level = solution->level.form;
    s->curves.branches = solution->branches;
    s->curves.lost = solution->lost;
    s->curves.special = solution->special;
    const Interval *interval = solution->interval ? &solution->interval->interval : &(Interval){0};
    s->curves.from = interval->from.bounded ? scalar_at_sample(s->a->field, interval->from.at) : -INFINITY;
    s->curves.to = interval->to.bounded ? scalar_at_sample(s->a->field, interval->to.at) : INFINITY;
    s->curves.more_lost = solution->unsolved.count || !solution->level.form;
}

static void list_stages(FirstOrder *s)
{
    static const Stage STAGES[STAGE_COUNT] = {{"rewritten", 2, "reduced"},
                                              {"exactness", 2, "reduced"},
                                              {"factor", 3, "trial"},
                                              {"integrals", 4, "particular"},
                                              {"constants", 2},
                                              {"explicit", 2, "homogeneous"},
                                              {"lost", 1, "roots"}};
    Relations lines[STAGE_COUNT] = {0};
    for (int i = 0; i < STAGE_COUNT && s->written; i++)
        lines[i] = s->solution->lines[i];
    if (s->curves.lines.count)
        lines[STAGE_LOST] = (Relations){s->curves.lines.items + s->curves.lines.count - s->curves.lost.count,
                                        s->curves.lost.count};
    add_marked_stages(s->writer->arena, s->solved, STAGES, lines, STAGE_COUNT);
    for (int i = 0; i < TABLE_COUNT; i++) {
        Relations first = s->first_steps[i];
        PUSH(s->writer->arena, s->solved->stages,
             (Stage){"first-step", 2, "reduced", .reached = first.count, first});
        PUSH(s->writer->arena, s->solved->stages,
             (Stage){"estimate", 2, "particular", .reached = first.count});
    }
}

static void try_equilibria(void *solver)
{
    find_equilibria(solver);
}

static void complete_goals(FirstOrder *s)
{
    Solved *solved = s->solved;
    if (solved->request->plotted) {
        if (!s->curves.equilibria.count)
            attempt_quietly(s, try_equilibria, s);
        solved->figure = (Figure){s->problem->letters.count ? "plot.letters" : NULL, .curves = &s->curves};
    }
    list_misreadings(s);
    solved->solution = (Goal){GOAL_CURVES, .curves = &s->curves};
    EACH (answer, solved->answers) {
        FirstOrderAsk ask = first_order_ask_of(answer);
        Curves *curves = arena_copy(s->writer->arena, &s->curves, sizeof *curves);
        curves->wanted = ask == FIRST_SOLUTION ? CURVES_SOLUTIONS
                         : ask == FIRST_FIELD  ? CURVES_PICTURE
                                               : CURVES_EQUILIBRIA;
        answer->goal.curves = answer->goal.kind == GOAL_CURVES ? curves : NULL;
        if (answer->ask.chosen && (ask == FIRST_FIELD || ask == FIRST_EQUILIBRIA))
            list_rivals(s, curves);
        if (ask != FIRST_EQUILIBRIA)
            continue;
        Exprs values = {0};
        EACH (e, curves->equilibria)
            PUSH(s->writer->arena, values, e->value);
        PUSH(s->writer->arena, solved->facts, (Fact){"equilibria", FACT_FORMULAS, .formulas = values});
    }
}

static void solve(Problem *problem, Writer *w, Solved *solved)
{
    FirstOrder *s = NEW(w->arena, FirstOrder);
    *s = (FirstOrder){w, problem, solved};
    start(s);
    pose_each_ask(w, s, solved);
    answer_each_ask(w, s, solved);
    finish_each_ask(w, s, solved);
    list_facts(s);
    list_stages(s);
    complete_goals(s);
    w->scope.domain = NULL;
    conclude(w, solved, (Attempts){s, first_order_mistakes, first_order_reply}, answer_words, NULL);
}

const Family nonlinear_family = {
    .name = "nonlinear",
    .accepts = accepts,
    .solve = solve,
    .asks = first_order_asks,
    .method = method_word,
    .rules = no_words,
    .facts = fact_names,
    .generator = &first_order_generator,
    .appraisal = &first_order_appraisal,
    .claims = claims,
};
