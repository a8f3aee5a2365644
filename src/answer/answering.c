#include "answer/answering.h"

#include "base/buffer.h"
#include "derivation/premises.h"

void refuse_ask(const Writer *w, const Ask *ask, const char *reason)
{
    work_refuse(w->field->work, ask->text.span, NULL, "`%.60s` cannot be asked here: %s", ask_name(ask),
                reason);
}

const Expr *the_statement(Writer *w)
{
    return expr_name(w->arena, "#statement");
}

void check_statement(Writer *w)
{
    const Problem *problem = w->problem;
    const Expr *const *sides = problem->typed.sides.items;
    declare_function(w, w->y);
    check(w, DEFINITION(w, NULL, the_statement(w), minus(w, sides[0], sides[1])));
    EACH (condition, problem->conditions)
        if (problem->has_givens || problem_size(problem))
            check(w, stated(w, condition->stated, &condition->typed));
}

void keep_range(Writer *w, Solved *solved)
{
    const Expr *typed = w->problem->statement.range;
    if (!typed || typed->count == 0)
        return;
    const Expr *range = problem_with_values(w->problem, typed);
    for (int i = 0; i < range->count; i++) {
        if (range->parts[i] == typed->parts[i])
            continue;
        /* An end with a letter that the problem lacks has no value, and so cannot be checked. */
        if (free_names(&w->problem->scope, typed->parts[i]).count)
            return;
        aside(w, "range");
        check(w, CHAIN(w, CLAIM_STATED, typed->parts[i], range->parts[i]));
    }
    PUSH(w->arena, solved->range.sides, range);
}

/* Each line of a system is shown as it was typed, and a chain of conditions is held to that side by side. */
static void show_typed(Writer *w, Relations printed, Relations typed)
{
    for (int i = 0; i < printed.count; i++) {
        Exprs sides = printed.items[i].sides;
        if (sides.count == 2) {
            show(w, stated(w, printed.items[i], &typed.items[i]));
            continue;
        }
        for (int j = 0; j + 1 < sides.count; j++) {
            const Expr *const *own = typed.items[i].sides.items;
            Relation link = relation_of(w->arena, own[j], own[sides.count - 1]);
            show(w, stated(w, relation_of(w->arena, sides.items[j], sides.items[sides.count - 1]), &link));
        }
    }
}

/* Fills the slots {equation} and {conditions} of the open step, or with `displayed` shows all under it. */
static void put_statement(Writer *w, bool with_conditions, bool displayed)
{
    const Problem *problem = w->problem;
    const Statement *statement = &problem->statement;
    const char *slot = displayed ? NULL : "equation";
    if (problem_size(problem)) {
        show_typed(w, statement->equations, problem->typed_equations);
        show_typed(w, with_conditions ? statement->conditions : (Relations){0}, problem->typed_conditions);
    } else if (statement->form == FORM_EQUATION) {
        declare_function(w, w->y);
        /* A marker's key and JSON have it divided by dx. */
        if (statement->differentials)
            check(w, (Claim){CLAIM_EQUATION, statement->equation, the_statement(w)});
        put(w, slot, (Claim){CLAIM_EQUATION, posed_equation(w->arena, statement), the_statement(w)});
    } else {
        put(w, slot, stated(w, statement->equation, &problem->typed));
    }
    EACH (condition, problem->conditions)
        if (with_conditions && !problem_size(problem))
            put(w, displayed ? NULL : "conditions", stated(w, condition->stated, &condition->typed));
    Relations lines = statement_lines(w->arena, statement, false);
    const Relation *definitions = lines.items + lines.count - problem->typed_definitions.count;
    for (int i = 0; i < problem->typed_definitions.count; i++)
        show(w, stated(w, definitions[i], &problem->typed_definitions.items[i]));
    if (displayed)
        w->step->layout = LAYOUT_ROW;
}

static void show_statement(Writer *w, Solved *solved)
{
    solved->stated = true;
    put_statement(w, true, true);
}

static const Step *pose(Writer *w, void *solver, const Answer *answer, const char *prefix, bool conditions)
{
    const AskRow *row = answer->ask.row;
    Buffer phrase = {w->arena};
    buffer_add(&phrase, prefix);
    buffer_add(&phrase, row->word);
    buffer_add(&phrase, conditions ? ".conditions" : "");
    Step *step = state(w, buffer_string(&phrase));
    step->count = row->pose ? row->pose(solver, answer) : w->problem->conditions.count;
    return step;
}

void pose_ask(Writer *w, void *solver, Answer *answer)
{
    bool conditions = answer->ask.row->uses_conditions && w->problem->conditions.count > 0;
    Steps posing = {0};
    Steps *page = turn_to(w, &posing);
    bool shown = answer->goal.kind != GOAL_EQUATION,
         tall = shown && statement_is_tall(&w->problem->statement);
    answer->prompt = pose(w, solver, answer, tall ? "posed." : "ask.", conditions);
    if (shown)
        put_statement(w, conditions, tall);
    answer->task = pose(w, solver, answer, "task.", conditions);
    turn_to(w, page);
}

void answer_ask(Writer *w, void *solver, Solved *solved, Answer *answer)
{
    Steps *page = turn_to(w, &answer->working);
    if (solved->request->concealed && !solved->stated && answer->goal.kind != GOAL_EQUATION) {
        state(w, "equation.concealed");
        show_statement(w, solved);
    }
    answer->ask.row->answer(solver, answer);
    turn_to(w, page);
}

void finish_ask(Writer *w, void *solver, Answer *answer)
{
    const AskRow *row = answer->ask.row;
    Steps hints = {0};
    Steps *page = turn_to(w, &hints);
    if (row->hint)
        state(w, row->hint);
    else
        row->choose_hint(solver);
    answer->hint = w->step;
    turn_to(w, page);
    if (row->surround)
        row->surround(solver, &answer->goal);
}

Relation last_printed(const Writer *w)
{
    const Claims *claims = &w->step->claims;
    int last = claims->count - 1;
    while (last > 0 && claims->items[last].hidden)
        last--;
    return claims->items[last].relation;
}

void show_conditions_met(Writer *w, const char *phrase)
{
    if (w->problem->conditions.count)
        state(w, phrase)->count = w->problem->conditions.count;
    EACH (condition, w->problem->conditions)
        put(w, "conditions", as_premise((Claim){CLAIM_IDENTITY, condition->stated}));
}

bool page_has_heading(const Writer *w)
{
    for (int i = 0; w->page && i < w->page->count; i++)
        if (w->page->items[i]->role == STEP_HEADING)
            return true;
    return false;
}

void open_section(Writer *w, const char *phrase)
{
    if (page_has_heading(w))
        heading(w, phrase);
}

void open_result(Writer *w, const Solved *solved, Answer *answer, const char *phrase)
{
    if (answer->working.count == 0 && answer > solved->answers.items)
        state(w, "recalled");
    turn_to(w, &answer->result);
    state(w, phrase);
}

void give(Writer *w, Answer *answer, Claim claim)
{
    show(w, claim);
    Exprs sides = claim.relation.sides;
    bool has_decimal = claim.relation.kind == RELATION_NEAR && sides.count > 2;
    answer->goal.label = sides.count > 1 ? sides.items[0] : NULL;
    answer->goal.value = sides.items[sides.count - 1 - has_decimal];
}

void give_statement(Writer *w, Solved *solved, Answer *answer)
{
    if (!solved->stated)
        state(w, "equation.modelled")->count = w->problem->conditions.count;
    open_result(w, solved, answer, "");
    show_statement(w, solved);
}

void pose_each_ask(Writer *w, void *solver, Solved *solved)
{
    EACH (answer, solved->answers)
        pose_ask(w, solver, answer);
}

void answer_each_ask(Writer *w, void *solver, Solved *solved)
{
    EACH (answer, solved->answers)
        answer_ask(w, solver, solved, answer);
}

void finish_each_ask(Writer *w, void *solver, Solved *solved)
{
    EACH (answer, solved->answers)
        finish_ask(w, solver, answer);
}
