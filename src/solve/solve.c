#include "solve/solve.h"

#include "answer/final_check.h"
#include "derivation/verify.h"
#include "solve/cases.h"
#include "solve/classify.h"
#include "solve/families.h"

typedef struct {
    Work *work;
    Solved *solved;
} Solving;

static void list_answer(Writer *w, const Family *family, Solved *solved, Ask ask)
{
    const AskRow *row = family_ask(family, ask.row->word);
    if (!row)
        refuse_ask(w, &ask, "it belongs to another kind of problem");
    ask.row = row;
    PUSH(w->arena, solved->answers, (Answer){ask, .goal = {row->goal}, row->stages});
}

/* An unknown T is a function of time even then, and x may be taken. */
static bool is_meant_in_x(const Family *family, const Problem *problem)
{
    const Statement *statement = &problem->statement;
    return family->spatial && statement->variable_unsaid && !problem_uses(problem, "x") &&
           !strings_hold(statement->vocabulary.letters, "x") &&
           !same_string(statement->vocabulary.unknown, "T");
}

static void run(void *data)
{
    const Solving *solving = data;
    Solved *solved = solving->solved;
    const Request *request = solved->request;
    Posed posed = request_posed(request);
    Problem *problem = problem_read(solving->work, &posed);
    const Family *family = classify(problem, request);
    if (is_meant_in_x(family, problem)) {
        posed.variable = text_named(solving->work->arena, "variable", "x");
        problem = problem_read(solving->work, &posed);
    }
    Writer *w = writer_new(problem, request->detail);
    EACH (ask, request->asks)
        list_answer(w, family, solved, *ask);
    const AskRow *usual = family->asks;
    while (usual[1].word && usual->form != problem->statement.form)
        usual++;
    if (request->asks.count == 0)
        list_answer(w, family, solved, (Ask){usual});
    solved->problem = problem;
    solved->family = family->name;
    family->solve(problem, w, solved);
    if (!family->rangeless)
        keep_range(w, solved);
    solved->scope = w->scope;
    solved->steps = w->all;
    solved->where = w->named;
    Memo *memo = verify_steps(solved->problem, solved->scope, solved->steps);
    /* It has an allowance of its own, so that it turns away no problem that was within the limit. */
    solving->work->spent = 0;
    final_check(solved, memo);
}

const Solved *solve_one_case(Work *work, const Request *request, const char *deciding[2])
{
    Solving solving = {work, NEW(work->arena, Solved)};
    solving.solved->request = request;
    if (work_attempt(work, run, &solving))
        return solving.solved;
    const Problem *problem = solving.solved->problem;
    if (problem && deciding && work->faults->status == FAULT_INPUT)
        memcpy(deciding, problem->field->deciding, sizeof problem->field->deciding);
    return NULL;
}

/* A number of terms asks for a series where one fits, unless the author has named the methods. */
static const Request *with_implied_method(Arena *arena, const Request *request)
{
    static const MethodWords series = {{"series"}, 1, .shared = true};
    if (!request->terms || request->methods.count)
        return request;
    Request *own = arena_copy(arena, request, sizeof *request);
    own->methods = request->asks.count ? request->methods : series;
    own->asks = (Asks){0};
    EACH (ask, request->asks) {
        bool implied = ask->row == usual_ask().row && !ask->methods.count;
        PUSH(arena, own->asks, (Ask){ask->row, ask->text, implied ? series : ask->methods, ask->chosen});
    }
    return own;
}

/* Where some case cannot be solved either, the first refusal stands, as it says how to choose one. */
const Solved *solve(Work *work, const Request *request)
{
    request = with_implied_method(work->arena, request);
    Faults *faults = work->faults, own = {0};
    int count = faults->list.count;
    FaultKind status = faults->status;
    const char *deciding[2] = {0};
    const Solved *solved = solve_one_case(work, request, deciding);
    if (!deciding[0])
        return solved;
    work->faults = &own;
    solved = solve_by_cases(work, request, deciding);
    work->faults = faults;
    if (solved) {
        faults->list.count = count;
        faults->status = status;
    }
    if (solved || own.status == FAULT_SELF_CHECK)
        faults_append(faults, &own);
    faults_free(&own);
    return solved;
}
