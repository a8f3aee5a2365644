#include "technique/model.h"

#include "base/ascii.h"
#include "formula/lexicon.h"
#include "formula/print.h"

static Work *work_of(const Model *model)
{
    return model->writer->field->work;
}

static bool is_law(const Text *text, const char *const *laws)
{
    for (; *laws; laws++)
        if (same_string(text->chars, *laws))
            return true;
    return false;
}

static _Noreturn void refuse_shape(const Model *model, const Text *text, const char *const *laws)
{
    Buffer mend = {model->writer->arena};
    buffer_format(&mend, "Write a line like `k = mg/0.2`%s", *laws ? ", or name a law:" : ".");
    for (const char *const *law = laws; *law; law++)
        buffer_format(&mend, " %s%s", *law, law[1] ? "," : ".");
    work_refuse(work_of(model), text->span, buffer_string(&mend),
                "this line of the model is neither a law nor an equation");
}

/* In a formula these would pass for letters. A unit of one letter may well be one. */
static void refuse_unit(const Model *model, const Text *text)
{
    static const char *const units =
        "kg lb slug cm mm ft N/m lb/ft N·s/m Ns/m kg/s m/s m/s^2 m/s² ft/s rad/s "
        "Hz ohm ohms Ω kΩ mH mF µF μF uF";
    const char *space = strrchr(text->chars, ' ');
    if (space && space > text->chars && is_digit(space[-1]) && is_one_of(space + 1, units))
        work_refuse(work_of(model), text->span, "Write the number without its unit.",
                    "a line of the model is a formula, so `%s` would be read as letters", space + 1);
}

static Relation read_line(const Model *model, const Text *text, const char *const *laws)
{
    const Problem *problem = model->writer->problem;
    if (!text->chars[strspn(text->chars, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ '-")])
        refuse_shape(model, text, laws);
    refuse_unit(model, text);
    Vocabulary vocabulary = problem->statement.vocabulary;
    if (problem->statement.spelling != SPELLING_OPERATOR)
        vocabulary.operator_letter = NULL;
    /* F(t) = 3 cos t is about a function F, and not about F times t. */
    const char *name = arena_string(model->writer->arena, text->chars, 1);
    const char *call = arena_format(model->writer->arena, "%s(%s)", name, vocabulary.variable);
    if (strncmp(text->chars, call, strlen(call)) == 0 && !problem_uses(problem, name))
        vocabulary.functions = (Strings){&name, 1, 1};
    Relation line = read_relation(work_of(model), text, &vocabulary);
    if (line.sides.count < 2)
        refuse_shape(model, text, laws);
    return line;
}

bool model_knows(const Model *model, const Expr *expr)
{
    Strings names = free_names(&model->scope, expr);
    EACH (name, names)
        if (!same_string(*name, model->writer->y->text))
            return false;
    return true;
}

/* The side, or what a condition says that it is; NULL if it cannot be evaluated. */
static const Expr *known_side(const Model *model, const Expr *side)
{
    const Writer *w = model->writer;
    EACH (condition, w->problem->conditions)
        if (expr_same(side, condition->typed.sides.items[0]))
            side = condition->typed.sides.items[1];
    return model_knows(model, side) && !expr_mentions(side, w->y->text) ? side : NULL;
}

static Quasi value_of(const Model *model, const Expr *side)
{
    return evaluate_function(&model->scope, side);
}

/* The name that the line opens with, if that has no value yet. */
static const Expr *new_name(const Model *model, const Relation *line)
{
    const Expr *first = line->sides.items[0];
    bool states = line->kind == RELATION_EQUAL || line->kind == RELATION_NEAR;
    return states && first->kind == EXPR_NAME && !model_knows(model, first) ? first : NULL;
}

/* A line that ends in a calculation gets its result. */
static void work_out(Writer *w, Relation *line, const Expr *side, Quasi value)
{
    const Expr *result = function(w, value);
    bool last = side == line->sides.items[line->sides.count - 1];
    if (!last || line->kind != RELATION_EQUAL || result->kind != EXPR_NUMBER || side->kind == EXPR_NUMBER)
        return;
    Exprs sides = {0};
    EACH (each, line->sides)
        PUSH(w->arena, sides, *each);
    PUSH(w->arena, sides, result);
    line->sides = sides;
}

/* It takes the last side that can be evaluated, as an author goes on with a number once it is rounded. */
static bool define_name(Model *model, Relation *line)
{
    Writer *w = model->writer;
    const Expr *name = new_name(model, line), *side = NULL;
    for (int i = line->sides.count - 1; name && i > 0 && !side; i--)
        side = known_side(model, line->sides.items[i]);
    if (!side)
        return false;
    Quasi value = value_of(model, side);
    scope_bind(&model->scope, name->text, denote_function(w->field, value));
    PUSH(w->arena, model->defined, name->text);
    check(w, DEFINITION(w, function(w, value), name, side));
    work_out(w, line, side, value);
    return true;
}

static const char *text_of(const Model *model, const Expr *side)
{
    Writer *w = model->writer;
    return printed(w->arena, function(w, value_of(model, side)), PRINT_TERMINAL);
}

static _Noreturn void refuse_false(const Model *model, const Relation *line, const Expr *a, const Expr *b)
{
    work_refuse(work_of(model), line->span, "Correct the line, or the value that it disagrees with.",
                "this line of the model is false: one side is %.100s, and another is %.100s",
                text_of(model, a), text_of(model, b));
}

/* Whether the gap is at most half a unit in the last place of the decimal. */
static bool rounds_to(Field *field, Scalar gap, const Expr *decimal)
{
    const char *point = strchr(decimal->text, '.');
    Scalar unit = scalar_pow(field, scalar_integer(10), point ? -(int)strlen(point + 1) : 0);
    Scalar slack = scalar_sub(field, scalar_pow(field, unit, 2),
                              scalar_mul(field, scalar_integer(4), scalar_pow(field, gap, 2)));
    Sign sign = scalar_sign(field, slack);
    return sign == SIGN_POSITIVE || sign == SIGN_ZERO;
}

/* The number that a side ends in after ≈, where its places can be counted. Otherwise NULL. */
static const Expr *plain_decimal(const Expr *side)
{
    side = side->kind == EXPR_NEGATION ? side->parts[0] : side;
    return side->kind == EXPR_NUMBER && !expr_is_number(side, "0") ? side : NULL;
}

static bool holds(Field *field, RelationKind kind, Denotation gap, const Expr *last)
{
    if (kind == RELATION_EQUAL || kind == RELATION_UNEQUAL)
        return denotation_is_zero(field, gap) == (kind == RELATION_EQUAL);
    if (gap.kind != DENOTES_CONSTANT)
        return false;
    if (kind == RELATION_NEAR)
        return rounds_to(field, gap.constant, plain_decimal(last));
    return scalar_sign(field, gap.constant) == (kind == RELATION_LESS ? SIGN_NEGATIVE : SIGN_POSITIVE);
}

/* What is said of the problem's own letters may be the author's hypothesis, and is not tested. */
static void compare_sides(Model *model, const Relation *line, RelationKind kind, const Expr *a, const Expr *b)
{
    Writer *w = model->writer;
    if (kind == RELATION_NEAR && !plain_decimal(b))
        return;
    Quasi gap = quasi_sub(w->field, value_of(model, a), value_of(model, b));
    if (quasi_holds(w->field, gap) & HOLDS_LETTER)
        return;
    if (!holds(w->field, kind, denote_function(w->field, gap), b))
        refuse_false(model, line, a, b);
    check(w, (Claim){CLAIM_IDENTITY, {kind, relation_of(w->arena, a, b).sides}});
}

/* A name that stands for the rounded number is compared with that, and not with the exact sides. */
static void check_line(Model *model, const Relation *line)
{
    const Expr *before = NULL;
    int last = line->sides.count - 1;
    const Expr *first = line->sides.items[0];
    bool rounded = line->kind == RELATION_NEAR && last > 1 && first->kind == EXPR_NAME;
    for (int i = rounded; i <= last; i++) {
        const Expr *side = known_side(model, line->sides.items[i]);
        if (side && before)
            compare_sides(model, line, i == last ? line->kind : RELATION_EQUAL, before, side);
        before = side ? side : before;
    }
    const Expr *decimal = known_side(model, line->sides.items[last]);
    if (rounded && decimal && known_side(model, first))
        compare_sides(model, line, RELATION_NEAR, first, decimal);
}

static void reserve_names(const Model *model, const Relation *line)
{
    EACH (side, line->sides) {
        Strings names = free_names(&model->scope, *side);
        EACH (name, names)
            symbols_reserve(&model->writer->symbols, *name);
    }
}

Model model_read(Writer *w, Texts texts, const char *const *laws)
{
    Model model = {w, .scope = w->problem->scope};
    if (texts.count == 0)
        return model;
    if (texts.count > MOST_MODEL_LINES)
        work_refuse(work_of(&model), texts.items[MOST_MODEL_LINES].span, NULL, "a model has at most %d lines",
                    MOST_MODEL_LINES);
    EACH (text, texts) {
        if (!is_law(text, laws))
            PUSH(w->arena, model.lines, read_line(&model, text, laws));
        else if (model.law)
            work_refuse(work_of(&model), text->span, NULL, "a model names one law at most");
        else
            model.law = text;
    }
    EACH (line, model.lines)
        reserve_names(&model, line);
    aside(w, "lines of the model");
    for (bool more = true; more;) {
        more = false;
        EACH (line, model.lines)
            more = define_name(&model, line) || more;
    }
    EACH (line, model.lines)
        check_line(&model, line);
    return model;
}

/* The lines are the author's own words, and may hold names with no value. So they go onto the page alone, and
 * the verifier sees just the comparisons that model_read has made of them. */
void model_show(const Model *model)
{
    Writer *w = model->writer;
    if (model->lines.count == 0 || !w->page)
        return;
    Step *step = NEW(w->arena, Step);
    *step = (Step){"model.lines", model->lines.count, .layout = LAYOUT_ROW};
    EACH (line, model->lines)
        PUSH(w->arena, step->claims, (Claim){CLAIM_STATED, *line});
    PUSH(w->arena, *w->page, step);
}
