/* The name on the left of an answer, and which quantity it is that of. */
#include "formula/lexicon.h"
#include "grading/reading/clauses.h"
#include "notation/token.h"

static bool is_variable(const Grader *grader, const char *name)
{
    return same_string(name, grader->x->text) ||
           same_string(name, grader->problem->statement.vocabulary.frequency);
}

static bool is_problems_letter(const Grader *grader, const char *name)
{
    return strings_hold(grader->problem->statement.vocabulary.letters, name) ||
           strings_hold(grader->problem->letters, name) || is_variable(grader, name);
}

static bool asks_value(const Grader *grader)
{
    return grader->goal->kind == GOAL_NUMBER && grader->goal->label && grader->goal->label->kind == EXPR_AT;
}

/* Whether a clause opens at the index with a letter, its argument and a sign. */
static bool opens_with_argument(const Grader *grader, const TokenRun *tokens, int index)
{
    if ((index > 0 && !token_is(tokens, index - 1, TOKEN_SEPARATOR)) ||
        !token_is(tokens, index, TOKEN_LETTER) || !token_is(tokens, index + 1, TOKEN_OPEN))
        return false;
    int sign = token_past(tokens, index + 1);
    return token_is(tokens, sign, TOKEN_RELATION) &&
           (asks_value(grader) || (sign == index + 4 && token_is(tokens, index + 2, TOKEN_LETTER)));
}

Vocabulary vocabulary_for(const Grader *grader, const Text *typed)
{
    Vocabulary vocabulary =
        (grader->goal->statement ? grader->goal->statement : &grader->problem->statement)->vocabulary;
    vocabulary.operator_letter = grader->goal->operator_symbol ? grader->goal->operator_symbol->text : NULL;
    vocabulary.functions = (Strings){0};
    if (grader->goal->kind == GOAL_TRANSFORM)
        vocabulary.variable = vocabulary.frequency;
    if (grader->problem->statement.input)
        PUSH(grader->arena, vocabulary.functions, grader->problem->statement.input);
    TokenRun tokens = lex(grader->work, typed, vocabulary.letters);
    for (int i = 0; i < tokens.end && vocabulary.functions.count < MOST_CLAUSES; i++)
        if (opens_with_argument(grader, &tokens, i) ||
            (token_is(&tokens, i, TOKEN_LETTER) && is_part_of_unknown(grader, tokens.tokens[i].text)))
            PUSH(grader->arena, vocabulary.functions, tokens.tokens[i].text);
    return vocabulary;
}

/* A letter stands for itself with any subscript too, but the unknown does not. */
static bool is_among_names(const Grader *grader, const char *name, const char *names)
{
    size_t stem = name_stem_length(name);
    return names && (is_one_of(name, names) ||
                     (is_among(name, stem, names) && !is_among(name, stem, grader->y->text)));
}

static bool is_called(const Grader *grader, const Further *further, const char *name)
{
    return (further->name && same_string(further->name->text, name)) ||
           is_among_names(grader, name, further->aliases);
}

static Label label_of_name(const Grader *grader, const Expr *side, const Expr *name)
{
    const Goal *goal = grader->goal;
    if (goal->label && expr_same(name, asks_value(grader) ? goal->label : bare_name(goal->label)))
        return (Label){LABEL_ASKED, side};
    if (is_problems_letter(grader, name->text))
        return (Label){goal->measure == MEASURE_TIME && expr_same(name, grader->x) ? LABEL_FREE : LABEL_NONE,
                       side};
    if (is_among_names(grader, name->text, goal->aliases))
        return (Label){LABEL_ASKED, side};
    EACH (further, goal->further)
        if (is_called(grader, further, name->text))
            return (Label){LABEL_FURTHER, side, further};
    EACH (aside, goal->asides)
        if (is_called(grader, aside, name->text))
            return (Label){LABEL_ASIDE, side, aside->value ? aside : NULL};
    return (Label){expr_same(name, grader->y) ? LABEL_ASKED : LABEL_FREE, side};
}

static int order_of(const Expr *function)
{
    return function->kind == EXPR_DERIVATIVE ? function->order : 0;
}

static Label label_of_function(const Grader *grader, const Expr *side, const Expr *function)
{
    if (function->kind == EXPR_NAME)
        return label_of_name(grader, side, function);
    if (function->kind != EXPR_DERIVATIVE || !expr_same(function->parts[0], grader->y))
        return (Label){LABEL_NONE};
    bool asked = asks_value(grader) && order_of(grader->goal->label->parts[0]) == function->order;
    return (Label){asked ? LABEL_ASKED : LABEL_ASIDE, side};
}

/* A point in decimals may be the one that was asked for, rounded. */
static Label label_at_point(const Grader *grader, const Expr *side)
{
    const Expr *point = side->parts[1];
    Label label = label_of_function(grader, side, side->parts[0]);
    if (!label.kind || free_names(&grader->scope, point).count || expr_mentions(point, grader->x->text))
        return (Label){LABEL_NONE};
    EACH (further, grader->goal->further)
        if (further->value == grader->goal->value && further->name && expr_same(further->name, side))
            return (Label){LABEL_ASKED, side};
    if (!asks_value(grader))
        return (Label){LABEL_ASIDE, side};
    if (denotation_is_zero(grader->field,
                           evaluate_difference(&grader->scope, point, grader->goal->label->parts[1])))
        return label;
    return (Label){has_decimal(point) ? LABEL_NONE : LABEL_ASIDE, side};
}

/* yp, y_GS and CF are products to the reader, and a current i is imaginary. The name that they stand for, or
 * NULL. */
static const Expr *glued_name(const Grader *grader, const Expr *side)
{
    if (side->kind == EXPR_I && asks_value(grader))
        return expr_name(grader->arena, side->text);
    if (side->kind != EXPR_PRODUCT && side->kind != EXPR_PI)
        return NULL;
    const char *typed = span_quote(grader->arena, expr_span(side));
    for (const char *at = typed; *at; at++)
        if (!is_letter(*at) && *at != '_')
            return NULL;
    for (int i = 0; i < side->count; i++) {
        const Expr *part = side->parts[i];
        if (part->count || part->kind == EXPR_PI || (i > 0 && expr_same(part, grader->y)) ||
            (part->kind == EXPR_NAME && is_problems_letter(grader, part->text)))
            return NULL;
    }
    if (!*typed || (side->kind == EXPR_PI && !same_string(typed, "PI")))
        return NULL;
    return expr_name(grader->arena,
                     strchr(typed, '_') ? typed : arena_format(grader->arena, "%c_%s", typed[0], typed + 1));
}

/* The column of the unknowns, or e^(At). */
static bool is_written_label(const Grader *grader, const Expr *side)
{
    Strings unknowns = grader->problem->statement.vocabulary.unknowns;
    if (grader->goal->kind == GOAL_MATRIX)
        return side->kind == EXPR_POWER && side->parts[0]->kind == EXPR_E &&
               free_names(&grader->scope, side).count;
    bool same = side->kind == EXPR_MATRIX && side->count == unknowns.count;
    for (int i = 0; same && i < side->count; i++)
        same = same_string(bare_name(side->parts[i])->text, unknowns.items[i]);
    return same;
}

Label label_of(const Grader *grader, const Expr *side)
{
    if (is_written_label(grader, side))
        return (Label){LABEL_ASKED, side};
    if (side->kind == EXPR_TRANSFORM)
        return (Label){
            (side->order > 0) == (grader->goal->kind == GOAL_TRANSFORM) ? LABEL_ASKED : LABEL_ASIDE, side};
    const Expr *glued = glued_name(grader, side);
    if (glued)
        return label_of_name(grader, glued, glued);
    if (side->kind != EXPR_AT)
        return label_of_function(grader, side, side);
    bool variable = side->parts[1]->kind == EXPR_OPERATOR ||
                    (side->parts[1]->kind == EXPR_NAME && is_variable(grader, side->parts[1]->text));
    return variable ? label_of_function(grader, side, side->parts[0]) : label_at_point(grader, side);
}
