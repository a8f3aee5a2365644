#include "solve/cases.h"

#include "answer/ask.h"

enum { CASES = 3 };

typedef struct {
    Arena *arena;
    const Solved *cases[CASES];
    const Solved *apart; /* the asks that need no case, if there are any */
    bool *caseless;      /* for each ask, whether it is one of those */
} Joining;

static const Relation *condition_of(const Solved *solved)
{
    return &solved->problem->assumptions.items[solved->problem->assumptions.count - 1];
}

static Asks asks_where(const Joining *j, Asks asks, bool caseless)
{
    Asks some = {0};
    for (int i = 0; i < asks.count; i++)
        if (j->caseless[i] == caseless)
            PUSH(j->arena, some, asks.items[i]);
    return some;
}

/* NULL, with no fault, if the asks need cases. A failed self-check is a bug, and is passed on. */
static const Solved *try_without_cases(Work *work, const Request *whole, Asks asks)
{
    Request *request = arena_copy(work->arena, whole, sizeof *whole);
    Faults *faults = work->faults, passed = {0};
    request->asks = asks;
    work->faults = &passed;
    work->spent = 0;
    const Solved *solved = solve_one_case(work, request, NULL);
    work->faults = faults;
    if (passed.status == FAULT_SELF_CHECK)
        faults_append(faults, &passed);
    faults_free(&passed);
    return solved;
}

/* Three methods in three cases would be nine derivations, so a case has one unless the author names them. */
static const Solved *solve_case(Work *work, const Request *whole, Asks asks, const char *assumption,
                                bool first)
{
    Request *request = arena_copy(work->arena, whole, sizeof *whole);
    request->asks = asks;
    request->posed.assumptions = (Texts){0};
    EACH (text, whole->posed.assumptions)
        PUSH(work->arena, request->posed.assumptions, *text);
    PUSH(work->arena, request->posed.assumptions, text_named(work->arena, "the case", assumption));
    if (!request->methods.count)
        request->methods = (MethodWords){{"long-division"}, 1, .shared = true};
    request->concealed &= first;
    request->model.count *= first;
    work->spent = 0;
    return solve_one_case(work, request, NULL);
}

static Step *label_of(const Joining *j, int index, const char *phrase, StepRole role)
{
    Step *step = arena_copy(j->arena, &(Step){phrase, index + 1, role}, sizeof(Step));
    PUSH(j->arena, step->claims, (Claim){CLAIM_STATED, *condition_of(j->cases[index]), .slot = "condition"});
    return step;
}

/* Assumptions */

static bool same_sides(const Relation *a, const Relation *b)
{
    const Expr *const *ours = a->sides.items, *const *theirs = b->sides.items;
    return expr_same(ours[0], theirs[0]) && expr_same(ours[1], theirs[1]) && a->kind == b->kind;
}

static bool assumes(const Solved *solved, const Relation *fact)
{
    EACH (step, solved->assumptions)
        EACH (claim, (*step)->claims)
            if (same_sides(&claim->relation, fact))
                return true;
    return false;
}

/* The sign of a letter is said once for all cases, unless it is what tells them apart. */
static bool is_common(const Joining *j, const Relation *fact)
{
    const Expr *left = fact->sides.items[0];
    if (left->kind == EXPR_NAME && expr_is_number(fact->sides.items[1], "0"))
        return !expr_same(left, condition_of(j->cases[0])->sides.items[0]) ||
               !expr_is_number(condition_of(j->cases[0])->sides.items[1], "0");
    for (int i = 0; i < CASES; i++)
        if (!assumes(j->cases[i], fact))
            return false;
    return true;
}

/* Being positive says more than not being zero. */
static void add_assumption(Arena *arena, Steps *steps, const Claim *fact)
{
    if (!steps->count)
        PUSH(arena, *steps, arena_copy(arena, &(Step){"assumptions"}, sizeof(Step)));
    Claims *facts = &steps->items[0]->claims;
    EACH (known, *facts) {
        Relation alike = {known->relation.kind, fact->relation.sides};
        if (same_sides(&known->relation, &alike)) {
            *known = known->relation.kind == RELATION_UNEQUAL ? *fact : *known;
            return;
        }
    }
    PUSH(arena, *facts, *fact);
}

/* Adds those of one solution that hold for all cases, or else the others. */
static void gather_assumptions(const Joining *j, const Solved *solved, bool common, Steps *steps)
{
    EACH (step, solved->assumptions)
        EACH (claim, (*step)->claims) {
            bool is_condition = solved != j->apart && same_sides(&claim->relation, condition_of(solved));
            if (!is_condition && (solved == j->apart || is_common(j, &claim->relation)) == common)
                add_assumption(j->arena, steps, claim);
        }
}

/* Workings */

static bool sets_up(const Step *step)
{
    return strncmp(step->phrase, "model.", strlen("model.")) == 0 ||
           same_string(step->phrase, "equation.concealed");
}

/* The derivation that the step belongs to, if the first case has come to the same particular solution. */
static const Derivation *repeated_derivation(const Joining *j, int index, const Step *step)
{
    const Solved *first = j->cases[0];
    EACH (derivation, j->cases[index]->derivations)
        EACH (own, derivation->steps)
            if (*own == step && index > 0 && first->derivations.count && derivation->particular &&
                first->derivations.items[0].particular &&
                expr_same(derivation->particular, first->derivations.items[0].particular))
                return derivation;
    return NULL;
}

/* The case has the heading, so its own headings only start paragraphs. */
static void add_working(const Joining *j, int index, Steps own, Steps *working)
{
    int at = 0;
    for (; at < own.count && sets_up(own.items[at]); at++)
        PUSH(j->arena, *working, own.items[at]);
    PUSH(j->arena, *working, label_of(j, index, "cases.heading", STEP_HEADING));
    bool opens = false, referred = false;
    for (; at < own.count; at++) {
        Step step = *own.items[at];
        if (repeated_derivation(j, index, own.items[at])) {
            if (referred)
                continue;
            step = (Step){"cases.same", .role = STEP_PARAGRAPH};
            referred = true;
        }
        step.role = opens && step.role == STEP_SENTENCE ? STEP_PARAGRAPH : step.role;
        opens = step.role == STEP_HEADING;
        if (!opens)
            PUSH(j->arena, *working, arena_copy(j->arena, &step, sizeof step));
    }
}

static Answer joined_answer(const Joining *j, int place)
{
    const Answer *first = &j->cases[0]->answers.items[place];
    Answer joined = {first->ask, first->prompt, first->task, first->hint, .goal = {first->goal.kind}};
    joined.goal.unjudged = "this answer has three cases; choose one with `assume` to have it graded";
    for (int i = 0; i < CASES; i++) {
        const Answer *own = &j->cases[i]->answers.items[place];
        Steps assumed = {0};
        gather_assumptions(j, j->cases[i], false, &assumed);
        add_working(j, i, own->working, &joined.working);
        PUSH(j->arena, joined.result, label_of(j, i, "cases.result", STEP_PARAGRAPH));
        EACH (step, own->result)
            PUSH(j->arena, joined.result, *step);
        EACH (step, assumed)
            PUSH(j->arena, joined.result, *step);
    }
    return joined;
}

/* Facts */

static Facts joined_facts(const Joining *j)
{
    Facts facts = {0};
    Fact cases = {"cases", FACT_RECORDS};
    for (int i = 0; i < CASES; i++) {
        Facts own = {0};
        PUSH(j->arena, own, (Fact){"condition", FACT_RELATION, .relation = condition_of(j->cases[i])});
        EACH (fact, j->cases[i]->facts)
            PUSH(j->arena, own, *fact);
        PUSH(j->arena, cases.records, own);
    }
    PUSH(j->arena, facts, cases);
    EACH (fact, j->cases[0]->facts)
        if (same_string(fact->name, "coefficients") || same_string(fact->name, "forcing"))
            PUSH(j->arena, facts, *fact);
    return facts;
}

static const Solved *joined(const Joining *j, const Request *request)
{
    Solved *whole = arena_copy(j->arena, j->apart ? j->apart : j->cases[0], sizeof *whole);
    whole->request = request;
    whole->answers.items = NULL;
    whole->answers.count = whole->answers.capacity = 0;
    whole->assumptions = (Steps){0};
    whole->derivations.count *= j->apart != NULL;
    whole->facts = joined_facts(j);
    int cased = 0, caseless = 0;
    for (int i = 0; i < request->asks.count || i == 0; i++)
        PUSH(j->arena, whole->answers,
             j->apart && j->caseless[i] ? j->apart->answers.items[caseless++] : joined_answer(j, cased++));
    for (int i = 0; i < CASES; i++)
        gather_assumptions(j, j->cases[i], true, &whole->assumptions);
    if (j->apart)
        gather_assumptions(j, j->apart, true, &whole->assumptions);
    return whole;
}

const Solved *solve_by_cases(Work *work, const Request *request, const char *const deciding[2])
{
    Asks all = request->asks;
    Joining j = {work->arena, .caseless = NEW_ARRAY(work->arena, bool, all.count + 1)};
    const Solved *last_alone = NULL;
    for (int i = 0; i < all.count && all.count > 1; i++) {
        const Solved *alone =
            all.items[i].row->caseless ? try_without_cases(work, request, (Asks){all.items + i, 1}) : NULL;
        j.caseless[i] = alone != NULL;
        last_alone = alone ? alone : last_alone;
    }
    Asks apart = asks_where(&j, all, true);
    if (apart.count && apart.count < all.count)
        j.apart = apart.count == 1 ? last_alone : try_without_cases(work, request, apart);
    if (work->faults->status == FAULT_SELF_CHECK)
        return NULL;
    Asks asks = j.apart ? asks_where(&j, all, false) : all;
    for (int i = 0; i < CASES; i++) {
        const char *assumption = arena_format(work->arena, "%s %c %s", deciding[0], ">=<"[i], deciding[1]);
        j.cases[i] = solve_case(work, request, asks, assumption, i == 0 && !j.apart);
        if (!j.cases[i] || j.cases[i]->where.count)
            return NULL;
    }
    return joined(&j, request);
}
