#include "choices/option.h"

/* What a reader takes the step to say. Words are NULL for a step that is not of the form "result.WORDS". */
static Reply read_back(const Grader *grader, const Step *shown)
{
    static const char prefix[] = "result.";
    Reply reply = {.unknown = grader->y->text};
    if (shown->phrase && strncmp(shown->phrase, prefix, strlen(prefix)) == 0)
        reply.words = shown->phrase + strlen(prefix);
    const Expr *label = grader->goal->label;
    EACH (claim, shown->claims) {
        Exprs sides = claim->relation.sides;
        if (grader->goal->kind == GOAL_EQUATION || grader->goal->kind == GOAL_SYSTEM ||
            grader->goal->kind == GOAL_SPECTRUM) {
            PUSH(grader->arena, reply.equations, claim->relation);
        } else if (!reply.value && sides.count == 1 + !!label &&
                   (!label || expr_same(sides.items[0], label))) {
            reply.value = sides.items[sides.count - 1];
            reply.rounded = claim->relation.kind == RELATION_NEAR;
        } else {
            return (Reply){0};
        }
    }
    return reply;
}

static bool is_blank(const Reply *reply)
{
    return !reply->words && !reply->value && reply->equations.count == 0;
}

static Choice choice_of(const Grader *grader, Lapses lapses)
{
    Reply built = grader_attempt(grader, lapses);
    const Step *shown = reply_step(grader->arena, grader->goal, &built);
    Choice choice = {read_back(grader, shown), shown};
    for (int i = 0; i < lapses.count; i++)
        PUSH(grader->arena, choice.mistakes, lapses.items[i].mistake->name);
    return choice;
}

Option option_of(const Grader *grader, Lapses lapses)
{
    Choice choice = choice_of(grader, lapses);
    if (is_blank(&choice.reply))
        work_leave(grader->work);
    return (Option){lapses, choice, meaning_of(grader, &choice.reply)};
}

/* The same value with 0.25 as 25/100, which the grader cannot take for a rounded number. */
static const Expr *in_fractions(Arena *arena, const Expr *expr)
{
    if (!has_decimal(expr))
        return expr;
    if (expr->kind == EXPR_NUMBER) {
        const char *point = strchr(expr->text, '.');
        const char *digits = arena_format(arena, "%.*s%s", (int)(point - expr->text), expr->text, point + 1);
        const char *unit = arena_format(arena, "1%0*d", (int)strlen(point + 1), 0);
        return expr_binary(arena, EXPR_QUOTIENT, expr_leaf(arena, EXPR_NUMBER, digits),
                           expr_leaf(arena, EXPR_NUMBER, unit));
    }
    Expr *copy = expr_copy(arena, expr);
    for (int i = 0; i < expr->count; i++)
        copy->parts[i] = in_fractions(arena, expr->parts[i]);
    return copy;
}

Verdict option_verdict(Grader *grader, const Option *option)
{
    Reply reply = option->choice.reply;
    if (reply.value && !reply.rounded)
        reply.value = in_fractions(grader->arena, reply.value);
    return judge(grader, &reply);
}

bool option_is_wrong(const Option *option, const Verdict *verdict)
{
    return verdict->finding == FOUND_WRONG && !verdict->arguable && option->meaning.range.reach == REACH_ALL;
}

/* Rounded decimals that the grader cannot trace to the exact numbers are its own limit, and no defect. */
static bool is_near_right(const Grader *grader, const Option *option)
{
    if (!option->choice.reply.rounded)
        return false;
    Sketch printed = sketch_of(grader, &option->meaning), exact = sketch_of(grader, &grader->right);
    return !sketch_differs(&printed, &exact, 0);
}

Option right_option(Grader *grader, const char **defect)
{
    Option right = {.choice = choice_of(grader, (Lapses){.count = 0})};
    if (is_blank(&right.choice.reply)) {
        *defect = "does not say what was asked";
        work_leave(grader->work);
    }
    right.meaning = meaning_of(grader, &right.choice.reply);
    Verdict verdict = option_verdict(grader, &right);
    if (verdict.finding == FOUND_WRONG && !is_near_right(grader, &right))
        *defect = "is not the answer that was verified";
    if (!verdict_accepts(&verdict))
        work_leave(grader->work);
    return right;
}
