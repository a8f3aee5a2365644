#include "solve/classify.h"

#include "calculus/elementary/reach.h"
#include "calculus/elementary/supplied.h"
#include "solve/families.h"

enum { HAS_UNKNOWN = 1, HAS_VARIABLE = 2 };

typedef struct {
    const Problem *problem;
    Outline outline;
} Classifier;

/* What the parts of one node hold. */
typedef struct {
    unsigned all, last;
    int with_unknown;
    bool with_variable_alone;
} PartsHeld;

static bool is_first_power(const Problem *problem, const Expr *power)
{
    Denotation exponent = evaluate(&problem->scope, power->parts[1]);
    return exponent.kind == DENOTES_CONSTANT && scalar_equal(problem->field, exponent.constant, SCALAR_ONE);
}

/* For a node that holds the unknown. */
static bool is_nonlinear(const Problem *problem, const Expr *expr, PartsHeld held)
{
    switch (expr->kind) {
    case EXPR_PRODUCT:
        return held.with_unknown > 1;
    case EXPR_QUOTIENT:
        return held.last & HAS_UNKNOWN;
    case EXPR_POWER:
        return held.last || !is_first_power(problem, expr);
    case EXPR_ROOT:
        return expr->order > 1;
    default:
        return expr->kind == EXPR_CALL;
    }
}

static bool is_unknown(const Vocabulary *vocabulary, const char *name)
{
    return same_string(name, vocabulary->unknown) || strings_hold(vocabulary->unknowns, name);
}

static bool needs_transform(const Vocabulary *vocabulary, const Expr *expr)
{
    if (expr->kind == EXPR_AT)
        return expr->parts[0]->kind == EXPR_NAME && !is_unknown(vocabulary, expr->parts[0]->text);
    return expr->kind == EXPR_STEP || expr->kind == EXPR_IMPULSE || expr->kind == EXPR_PIECES ||
           expr->kind == EXPR_DEFINITE || expr->kind == EXPR_CONVOLUTION;
}

/* Returns what the tree holds. A value at a point is for the family to judge. */
static unsigned outline_tree(Classifier *classifier, const Expr *expr)
{
    const Vocabulary *vocabulary = &classifier->problem->statement.vocabulary;
    if (!classifier->outline.needs_transform && needs_transform(vocabulary, expr))
        classifier->outline.needs_transform = expr;
    if (expr->kind == EXPR_NAME)
        return is_unknown(vocabulary, expr->text)              ? HAS_UNKNOWN
               : same_string(expr->text, vocabulary->variable) ? HAS_VARIABLE
                                                               : 0;
    PartsHeld held = {0};
    for (int i = 0; i < expr->count && expr->kind != EXPR_AT; i++) {
        held.last = outline_tree(classifier, expr->parts[i]);
        held.all |= held.last;
        held.with_unknown += (held.last & HAS_UNKNOWN) != 0;
        held.with_variable_alone |= held.last == HAS_VARIABLE;
    }
    Outline *outline = &classifier->outline;
    if (held.all == HAS_VARIABLE && !outline->elementary && !outline->needs_transform &&
        is_beyond_quasi(&classifier->problem->scope, expr))
        outline->elementary = expr;
    if (!held.with_unknown)
        return held.all;
    if (!outline->nonlinear && is_nonlinear(classifier->problem, expr, held))
        outline->nonlinear = expr;
    bool multiplies = expr->kind == EXPR_PRODUCT || expr->kind == EXPR_QUOTIENT;
    if (!outline->variable_coefficient && multiplies && held.with_variable_alone)
        outline->variable_coefficient = expr;
    return held.all;
}

/* An operator counts as a derivative of what it multiplies. */
static int order_of(const Expr *expr)
{
    int order = expr->kind == EXPR_OPERATOR;
    bool acts = expr->kind == EXPR_PRODUCT && expr_holds(expr, EXPR_OPERATOR);
    for (int i = 0; i < expr->count; i++) {
        int own = order_of(expr->parts[i]);
        order = acts ? order + own : own > order ? own : order;
    }
    if (expr->kind == EXPR_POWER && expr_holds(expr, EXPR_OPERATOR))
        return 2 * order;
    return order + (expr->kind == EXPR_DERIVATIVE ? expr->order : 0);
}

static void evaluate_equation(void *data)
{
    const Classifier *classifier = data;
    const Expr *const *sides = classifier->problem->typed.sides.items;
    Scope scope = problem_open_scope(classifier->problem);
    evaluate_difference(&scope, sides[0], sides[1]);
}

/* The methods for systems and recurrences reach just what the evaluator does. */
static bool is_only_answered(Classifier *classifier)
{
    const Problem *problem = classifier->problem;
    return problem->answer.chars && attempt_aside(problem->field->work, WORK_ALLOWANCE, evaluate_equation,
                                                  classifier) == ATTEMPT_REFUSED;
}

/* The evaluator's refusal of a function such as sec t does not know that an `answer` would do here. */
static void refuse_unanswered(Classifier *classifier)
{
    Work *work = classifier->problem->field->work;
    Faults *faults = work->faults, own = {0};
    work->faults = &own;
    bool refused = !work_attempt(work, evaluate_equation, classifier);
    work->faults = faults;
    EACH (fault, own.list)
        fault->mend = same_string(fault->mend, OUT_OF_REACH) ? GIVE_AN_ANSWER : fault->mend;
    faults_append(faults, &own);
    faults_free(&own);
    if (refused)
        work_leave(work);
}

static bool has_asks(const Family *family, Asks asks)
{
    EACH (ask, asks)
        if (!family_ask(family, ask->row->word))
            return false;
    return true;
}

const Family *classify(const Problem *problem, const Request *request)
{
    Classifier classifier = {
        problem,
        {.system = problem_size(problem) > 0, .answered = problem->known.count || problem->answer.chars}};
    const Statement *statement = &problem->statement;
    if (statement->form != FORM_EQUATION)
        classifier.outline.needs_transform = statement->equation.sides.items[1];
    else
        EACH (side, statement->equation.sides)
            outline_tree(&classifier, *side);
    EACH (side, statement->equation.sides) {
        int order = order_of(*side);
        if (order > classifier.outline.order)
            classifier.outline.order = order;
    }
    classifier.outline.as_system = problem->as_system;
    if (classifier.outline.system || problem->field->discrete) {
        classifier.outline.only_answered = is_only_answered(&classifier);
        if (classifier.outline.elementary && !classifier.outline.needs_transform && !problem->answer.chars)
            refuse_unanswered(&classifier);
    }
    const Family *first = NULL, *best = NULL;
    for (const Family *const *family = families; *family; family++) {
        if ((classifier.outline.system && !(*family)->takes_systems) ||
            (*family)->discrete != problem->field->discrete || !(*family)->accepts(&classifier.outline))
            continue;
        first = first ? first : *family;
        if (request && has_asks(*family, request->asks) &&
            (!best || ((*family)->claims && (*family)->claims(problem, request))))
            best = *family;
    }
    if (first)
        return best ? best : first;
    if (classifier.outline.nonlinear)
        reject_nonlinear(&problem->scope, classifier.outline.nonlinear);
    reject_variable_coefficient(&problem->scope, classifier.outline.variable_coefficient);
}
