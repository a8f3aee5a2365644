/* The verdict on one reply: by the judge for its goal, or here for words, an annihilator or an equation. */
#include "grading/judges/judges.h"

static void judge_annihilator(const Grader *grader, Poly q, Verdict *verdict)
{
    Field *field = grader->field;
    Poly least = grader->right.op;
    verdict->finding = poly_equal(field, q, least) ? FOUND_RIGHT : FOUND_WRONG;
    Quasi rest = quasi_apply(field, q, grader->goal->operand);
    if (!quasi_is_zero(rest))
        REASON("reason.annihilator.leftover", 0, {"rest", form_of(grader, rest)});
    else if (verdict->finding == FOUND_WRONG)
        REASON("reason.annihilator.order", poly_degree(least), {0});
}

static void judge_equation(const Grader *grader, const Meaning *meaning, Verdict *verdict)
{
    Field *field = grader->field;
    const Meaning *goal = &grader->right;
    int order = poly_degree(poly_sub(field, meaning->op, goal->op));
    Spelling spelling = grader->problem->statement.spelling;
    if (meaning->op.count != goal->op.count)
        REASON("reason.equation.order", poly_degree(goal->op), {0});
    else if (order >= 0)
        REASON("reason.equation.coefficient", 0,
               {"term", operator_form(grader->problem, poly_monomial(field, SCALAR_ONE, order), grader->y,
                                      spelling)});
    else if (!quasi_equal(field, meaning->kernel, goal->kernel))
        REASON("reason.equation.integral", 0, {0});
    else if (!quasi_equal(field, meaning->range.base, goal->range.base))
        REASON("reason.equation.forcing", 0, {0});
    else if (!same_conditions(field, meaning->conditions, goal->conditions))
        REASON("reason.equation.conditions", meaning->conditions.count, {0});
    verdict->finding = verdict->reasons.count ? FOUND_WRONG : FOUND_RIGHT;
}

static void judge_words(const Grader *grader, const char *words, Verdict *verdict)
{
    const Goal *goal = grader->goal;
    bool right = same_string(words, goal->words) || strings_hold(goal->other_words, words);
    verdict->finding = right ? FOUND_RIGHT : FOUND_WRONG;
    if (right)
        return;
    EACH (miss, goal->near_misses)
        if (same_string(words, miss->words)) {
            verdict->nearly = miss->incomplete;
            REASON(miss->reason, 0, {0});
        }
    if (goal_suits(goal, words))
        PUSH(grader->arena, verdict->reasons, goal->wrong_words);
    else
        REASON("reason.unasked", 0, {0});
}

static void judge_reply(Grader *grader, void *data)
{
    Verdict *verdict = data;
    const Reply *reply = &verdict->reply;
    if (reply->words) {
        judge_words(grader, reply->words, verdict);
    } else if (grader->scope.domain && grader->goal->kind != GOAL_NUMBER) {
        judge_elementary(grader, reply, verdict);
    } else if (grader->goal->kind == GOAL_OPERATOR) {
        judge_annihilator(grader, meaning_of(grader, reply).op, verdict);
    } else if (grader->goal->kind == GOAL_SPECTRUM) {
        judge_spectrum(grader, reply, verdict);
    } else if (wants_system(grader->goal)) {
        judge_system(grader, reply, verdict);
    } else if (grader->goal->kind == GOAL_EQUATION) {
        Meaning meaning = meaning_of(grader, reply);
        judge_equation(grader, &meaning, verdict);
    } else if (grader->goal->kind == GOAL_TRANSFORM && !reply->further) {
        judge_transform(grader, reply, verdict);
    } else if (reply->further) {
        Grader of_number = *grader;
        Goal number = {GOAL_NUMBER, .value = reply->further->value, .slack = reply->further->slack};
        of_number.goal = &number;
        of_number.right.range = range_of_tree(grader->scope, reply->further->value);
        judge_function(&of_number, reply->value, verdict);
    } else {
        judge_function(grader, reply->value, verdict);
    }
}

static Verdict judge_one(Grader *grader, const Reply *reply)
{
    Verdict verdict = {FOUND_UNDECIDED, .reply = *reply};
    Fault obstacle = {0};
    bool decimals = grader->field->decimals;
    grader->field->decimals |= reply->value && has_decimal(reply->value);
    bool done = grader_try(grader, judge_reply, &verdict, &obstacle);
    grader->field->decimals = decimals;
    /* The evaluator's words for what is out of its reach are meant for the author of an equation. */
    if (reply->value && grader->goal->kind != GOAL_TRANSFORM && !grader->scope.domain &&
        same_string(obstacle.mend, OUT_OF_REACH))
        obstacle.message =
            arena_format(grader->arena, "`%s` is not made of polynomials, exponentials, sines and cosines",
                         span_quote(grader->arena, obstacle.span));
    return done ? verdict : (Verdict){FOUND_UNDECIDED, .obstacle = obstacle, .reply = *reply};
}

Verdict judge(Grader *grader, const Reply *reply)
{
    Reply plus = *reply, minus = *reply;
    if (reply->value) {
        plus.value = with_sign(grader->arena, reply->value, false);
        minus.value = with_sign(grader->arena, reply->value, true);
    }
    Verdict verdict = judge_one(grader, &plus);
    if (minus.value != plus.value) {
        Verdict other = judge_one(grader, &minus);
        verdict = other.finding > verdict.finding ? other : verdict;
    }
    verdict.reply = *reply;
    return verdict;
}
