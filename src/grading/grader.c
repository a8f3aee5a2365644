#include "grading/grader.h"

typedef struct {
    Grader *grader;
    GraderTask *task;
    void *data;
} GraderCall;

static void run_call(void *data)
{
    GraderCall *call = data;
    call->task(call->grader, call->data);
}

bool grader_try(Grader *grader, GraderTask *task, void *data, Fault *obstacle)
{
    return work_attempt_quietly(grader->work, run_call, &(GraderCall){grader, task, data}, obstacle);
}

bool grader_try_afresh(Grader *grader, GraderTask *task, void *data, Fault *obstacle)
{
    int64_t spent = grader->work->spent;
    grader->work->spent = 0;
    bool done = grader_try(grader, task, data, obstacle);
    grader->work->spent = spent;
    return done;
}

Reply grader_attempt(const Grader *grader, Lapses lapses)
{
    const Attempts *attempts = &grader->solved->attempts;
    return attempts->reply(attempts->solver, grader->answer, lapses);
}

Mistakes grader_mistakes(const Grader *grader)
{
    const Attempts *attempts = &grader->solved->attempts;
    return attempts->mistakes(attempts->solver, grader->answer);
}

bool has_decimal(const Expr *expr)
{
    for (int i = 0; i < expr->count; i++)
        if (has_decimal(expr->parts[i]))
            return true;
    return expr->kind == EXPR_NUMBER && strchr(expr->text, '.');
}

const Expr *with_sign(Arena *arena, const Expr *expr, bool minus)
{
    if (expr->kind == EXPR_PLUS_MINUS) {
        const Expr *part = with_sign(arena, expr->parts[0], minus);
        return minus ? expr_negate(arena, part) : part;
    }
    Expr *copy = NULL;
    for (int i = 0; i < expr->count; i++)
        replace_part(arena, expr, &copy, i, with_sign(arena, expr->parts[i], minus));
    return copy ? copy : expr;
}

void replace_part(Arena *arena, const Expr *original, Expr **copy, int index, const Expr *part)
{
    if (part == original->parts[index])
        return;
    *copy = *copy ? *copy : expr_copy(arena, original);
    (*copy)->parts[index] = part;
}

static void open_and_run(Grader *grader, void *data)
{
    const GraderCall *call = data;
    if (grader->goal->unjudged)
        work_refuse(grader->work, (Span){0}, NULL, "%s", grader->goal->unjudged);
    grader->right = meaning_of_goal(grader);
    call->task(grader, call->data);
}

Grader grader_of(Work *work, const Solved *solved, const Answer *answer)
{
    const Problem *problem = solved->problem;
    problem->field->work = work;
    return (Grader){work,
                    work->arena,
                    problem->field,
                    solved,
                    problem,
                    answer,
                    &answer->goal,
                    expr_name(work->arena, problem->statement.vocabulary.variable),
                    problem_unknown(problem),
                    solved->scope};
}

bool grader_run(Work *work, const Solved *solved, const Answer *answer, GraderTask *task, void *data,
                Fault *obstacle)
{
    Grader grader = grader_of(work, solved, answer);
    return grader_try_afresh(&grader, open_and_run, &(GraderCall){&grader, task, data}, obstacle);
}
