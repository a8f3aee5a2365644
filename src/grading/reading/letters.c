/* What the letters of an answer may mean, besides what they mean in an equation. */
#include "calculus/elementary/value.h"
#include "formula/lexicon.h"
#include "grading/reading/clauses.h"

bool is_part_of_unknown(const Grader *grader, const char *name)
{
    size_t length = strlen(grader->y->text);
    return strncmp(name, grader->y->text, length) == 0 && name[length] == '_' &&
           strchr("hpc", name[length + 1]);
}

static bool is_primed_constant(const Grader *grader, const Expr *expr)
{
    if (expr->kind != EXPR_DERIVATIVE || expr->spelling != SPELLING_PRIMES ||
        expr->parts[0]->kind != EXPR_NAME)
        return false;
    const char *name = expr->parts[0]->text;
    return !is_one_of(name, "x y t") && !same_string(name, grader->x->text) &&
           !same_string(name, grader->y->text) && !is_part_of_unknown(grader, name);
}

static const Expr *renamed(Arena *arena, const Expr *old, const char *name)
{
    Expr *node = expr_new(arena, EXPR_NAME, 0);
    node->text = name;
    node->span = old->span;
    return node;
}

const Expr *with_primed_constants(const Grader *grader, const Expr *expr)
{
    if (is_primed_constant(grader, expr)) {
        Buffer name = {grader->arena};
        buffer_add(&name, expr->parts[0]->text);
        for (int i = 0; i < expr->order; i++)
            buffer_add_char(&name, '\'');
        return renamed(grader->arena, expr, buffer_string(&name));
    }
    Expr *copy = NULL;
    for (int i = 0; i < expr->count; i++)
        replace_part(grader->arena, expr, &copy, i, with_primed_constants(grader, expr->parts[i]));
    return copy ? copy : expr;
}

/* The reader gives i for I too. */
static bool is_capital_i(const Grader *grader, const Expr *expr)
{
    return expr->kind == EXPR_I && strchr(span_quote(grader->arena, expr_span(expr)), 'I');
}

/* The name of e, i or j where the constants have run through the alphabet up to it, and of I in an answer
 * that is not complex; or NULL. */
static const char *letter_in_run(const Grader *grader, const Expr *expr, Strings constants, bool complex)
{
    if (expr->kind == EXPR_E)
        return strings_hold(constants, "d") ? "e" : NULL;
    if (is_capital_i(grader, expr))
        return complex ? NULL : "I";
    return expr->kind == EXPR_I && strings_hold(constants, "h") ? expr->text : NULL;
}

static const Expr *with_letters_of(const Grader *grader, const Expr *expr, Strings constants, bool complex)
{
    if (grader->goal->kind == GOAL_OPERATOR && is_capital_i(grader, expr))
        return expr_integer(grader->arena, 1);
    const char *letter = letter_in_run(grader, expr, constants, complex);
    if (letter)
        return renamed(grader->arena, expr, letter);
    Expr *copy = NULL;
    for (int i = expr->kind == EXPR_POWER && expr->parts[0]->kind == EXPR_E; i < expr->count; i++)
        replace_part(grader->arena, expr, &copy, i,
                     with_letters_of(grader, expr->parts[i], constants, complex));
    return copy ? copy : expr;
}

static bool has_imaginary_exponent(const Expr *expr)
{
    for (int i = 0; i < expr->count; i++)
        if (expr->kind == EXPR_POWER && i == 1 ? expr_holds(expr->parts[i], EXPR_I)
                                               : has_imaginary_exponent(expr->parts[i]))
            return true;
    return false;
}

const Expr *with_plain_letters(const Grader *grader, const Expr *expr)
{
    return with_letters_of(grader, expr, free_names(&grader->scope, expr), has_imaginary_exponent(expr));
}

static bool is_call(const Expr *expr, CallKind function)
{
    return expr->kind == EXPR_CALL && expr->function == function;
}

/* 1 if the function takes all real values, 2 if it has a bound, and 0 if that is not known. */
static int power_of_like_reach(const Expr *expr)
{
    if (expr->kind == EXPR_ROOT)
        return 2 - expr->order % 2;
    if (is_call(expr, CALL_LOG) || is_call(expr, CALL_TAN) || is_call(expr, CALL_SINH))
        return 1;
    return expr->kind == EXPR_CALL && expr->function <= CALL_ABS ? 2 : 0;
}

/* Only a constant that stands nowhere else in the whole can be changed for another. */
static const Expr *like_reach_within(const Grader *grader, const Expr *whole, const Expr *expr)
{
    int power = power_of_like_reach(expr);
    const Expr *inside = power ? expr->parts[0] : expr;
    if (is_call(expr, CALL_LOG) && is_call(inside, CALL_ABS))
        inside = inside->parts[0];
    if (power && inside->kind == EXPR_NAME && !scope_find(&grader->scope, inside->text)) {
        work_spend(grader->work, expr_size(whole));
        return expr_mention_count(whole, inside->text) == 1 ? expr_power(grader->arena, inside, power) : expr;
    }
    Expr *copy = NULL;
    for (int i = 0; i < expr->count; i++)
        replace_part(grader->arena, expr, &copy, i, like_reach_within(grader, whole, expr->parts[i]));
    return copy ? copy : expr;
}

const Expr *with_like_reach(const Grader *grader, const Expr *expr)
{
    return like_reach_within(grader, expr, expr);
}

static _Noreturn void refuse_variable(const Grader *grader, const Expr *name)
{
    const char *variable = grader->x->text;
    work_refuse(grader->work, expr_span(name),
                arena_format(grader->arena, "Write %s for %s.", variable, name->text),
                "the variable is %s, not %s", variable, name->text);
}

void check_letters(const Grader *grader, const Expr *expr)
{
    const Goal *goal = grader->goal;
    for (int i = 0; i < expr->count; i++)
        check_letters(grader, i == 0 && expr->kind == EXPR_DEFINITE
                                  ? with_name_replaced(grader->arena, expr->parts[0], expr->text, grader->x)
                                  : expr->parts[i]);
    if (expr->kind != EXPR_NAME || scope_find(&grader->scope, expr->text))
        return;
    if (is_part_of_unknown(grader, expr->text) || expr_same(expr, grader->y) ||
        strings_hold(grader->problem->statement.vocabulary.unknowns, expr->text))
        work_refuse(grader->work, expr_span(expr),
                    arena_format(grader->arena, "Write it out, with %s alone on the left.", grader->y->text),
                    "the answer itself holds `%s`", expr->text);
    if (is_one_of(expr->text, "x t"))
        refuse_variable(grader, expr);
    if (goal->kind == GOAL_NUMBER || goal->kind == GOAL_OPERATOR)
        work_refuse(grader->work, expr_span(expr),
                    goal->kind == GOAL_NUMBER ? "Write the number alone."
                                              : arena_format(grader->arena, "Write the operator in %s.",
                                                             goal->operator_symbol->text),
                    "`%s` is not a letter of this problem", expr->text);
}

/* X for x; or a usual variable, in an answer that lacks the problem's own. */
static bool stands_in_for_variable(const Grader *grader, const char *name, bool varies)
{
    const char *variable = grader->x->text;
    return (!name[1] && !variable[1] && (name[0] ^ ' ') == variable[0]) ||
           (!varies && is_one_of(name, "X T s u z tau theta"));
}

static bool is_constant(const Grader *grader, const Expr *expr)
{
    return expr->kind == EXPR_NAME && !scope_find(&grader->scope, expr->text);
}

/* c(1) */
static bool is_indexed(const Expr *name, const Expr *next)
{
    Span span = expr_span(name);
    return span.source && span.source->chars[span.end] == '(' && next->kind == EXPR_NUMBER;
}

static void check_each_constant(const Grader *grader, const Expr *expr, bool varies)
{
    if (is_constant(grader, expr) && stands_in_for_variable(grader, expr->text, varies))
        refuse_variable(grader, expr);
    if (is_constant(grader, expr) && grader->problem->letters.count &&
        is_among(expr->text, name_stem_length(expr->text), "omega tau"))
        work_refuse(grader->work, expr_span(expr), "Give its value after a comma, in the problem's letters.",
                    "`%s` is not a letter of this problem", expr->text);
    for (int i = 0; i < expr->count; i++) {
        const Expr *part = expr->parts[i];
        if (expr->kind == EXPR_PRODUCT && i + 1 < expr->count && is_constant(grader, part) &&
            is_indexed(part, expr->parts[i + 1]))
            work_refuse(grader->work, expr_span(part),
                        "Write c_1 for a constant, or put * before the number.",
                        "`%s` and its bracket have two readings: one constant, or a product", part->text);
        check_each_constant(grader, part, varies);
    }
}

void check_constants(const Grader *grader, const Expr *expr)
{
    const char *typed = span_quote(grader->arena, expr_span(expr)), *at = typed;
    bool varies = expr_mentions(expr, grader->x->text);
    while (is_letter(*at) || *at == ' ')
        at++;
    if (!*at && !varies && free_names(&grader->scope, expr).count > 1)
        work_refuse(grader->work, expr_span(expr), "Write a formula, or words such as `no solution`.",
                    "`%s` is no answer that odesheet knows", typed);
    check_each_constant(grader, expr, varies);
}
