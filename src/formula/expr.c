#include "formula/expr.h"

#include "base/buffer.h"

/* That of the node without its parts. */
static inline Summary own_summary(ExprKind kind, CallKind function, const char *text)
{
    unsigned own = kind == EXPR_CALL ? function : 0;
    if (kind == EXPR_NUMBER || kind == EXPR_NAME)
        own = (unsigned)text[0] * 31U + (text[0] ? (unsigned)text[1] : 0);
    if (kind == EXPR_NAME && text[0] && text[1])
        own += (unsigned)text[2] * 7U;
    unsigned is_one = kind == EXPR_NUMBER && text[0] == '1' && !text[1];
    return (Summary){1U << kind | is_one << KIND_OF_ONE,
                     (uint16_t)(kind == EXPR_NAME ? 1U << name_group(text) : 0), (uint16_t)(kind + 32 * own)};
}

static inline Summary with_summary(Summary whole, Summary part)
{
    return (Summary){whole.kinds | part.kinds, whole.names | part.names,
                     (uint16_t)((whole.hash + (unsigned)part.hash) * 0x9E3779B1U >> 13)};
}

Summary name_summary(const char *name)
{
    return own_summary(EXPR_NAME, 0, name);
}

Summary expr_summary_from_parts(const Expr *expr)
{
    Summary summary = own_summary(expr->kind, expr->function, expr->text);
    for (int i = 0; i < expr->count; i++)
        summary = with_summary(summary, expr_summary(expr->parts[i]));
    return summary;
}

void expr_seal(const Expr *expr)
{
    if (expr->summary.kinds)
        return;
    for (int i = 0; i < expr->count; i++)
        expr_seal(expr->parts[i]);
    ((Expr *)expr)->summary = expr_summary_from_parts(expr);
}

/* For a node that will not change again. */
static inline const Expr *finished(Expr *expr)
{
    Summary summary = own_summary(expr->kind, expr->function, expr->text);
    for (int i = 0; i < expr->count; i++) {
        if (!expr->parts[i]->summary.kinds)
            return expr;
        summary = with_summary(summary, expr->parts[i]->summary);
    }
    expr->summary = summary;
    return expr;
}

Expr *expr_copy(Arena *arena, const Expr *expr)
{
    Expr *copy = arena_copy(arena, expr, sizeof *expr + (size_t)expr->count * sizeof(Expr *));
    copy->summary = (Summary){0};
    return copy;
}

static inline const Expr *leaf_of(Arena *arena, ExprKind kind, const char *text)
{
    Expr *leaf = arena_take(arena, sizeof *leaf);
    *leaf = (Expr){kind, .text = text, .summary = own_summary(kind, 0, text)};
    return leaf;
}

const Expr *expr_leaf(Arena *arena, ExprKind kind, const char *text)
{
    return leaf_of(arena, kind, text);
}

const Expr *expr_name(Arena *arena, const char *name)
{
    return leaf_of(arena, EXPR_NAME, name);
}

const Expr *expr_vector_name(Arena *arena, const char *name, VectorMark mark)
{
    Expr *vector = expr_new(arena, EXPR_NAME, 0);
    vector->text = name;
    vector->order = (int)mark;
    return finished(vector);
}

const Expr *expr_matrix(Arena *arena, Exprs entries, int columns)
{
    Expr *matrix = expr_new(arena, EXPR_MATRIX, entries.count);
    matrix->order = columns;
    for (int i = 0; i < entries.count; i++)
        matrix->parts[i] = entries.items[i];
    return finished(matrix);
}

#define TEN_NUMBERS(tens)                                                                                    \
    tens "0", tens "1", tens "2", tens "3", tens "4", tens "5", tens "6", tens "7", tens "8", tens "9"

/* With no sign. Small numbers share their digits, so that two of them compare at a glance. */
static inline const char *digits_of(Arena *arena, long value)
{
    static const char small[][4] = {TEN_NUMBERS(""),  TEN_NUMBERS("1"), TEN_NUMBERS("2"), TEN_NUMBERS("3"),
                                    TEN_NUMBERS("4"), TEN_NUMBERS("5"), TEN_NUMBERS("6"), TEN_NUMBERS("7"),
                                    TEN_NUMBERS("8"), TEN_NUMBERS("9")};
    if (value > -COUNT_OF(small) && value < COUNT_OF(small))
        return small[value < 0 ? -value : value];
    Buffer digits = {arena};
    buffer_add_integer(&digits, value);
    return buffer_string(&digits) + (value < 0);
}

const Expr *expr_integer(Arena *arena, long value)
{
    const Expr *number = leaf_of(arena, EXPR_NUMBER, digits_of(arena, value));
    return value < 0 ? expr_unary(arena, EXPR_NEGATION, number) : number;
}

const Expr *expr_multiple(Arena *arena, long count, const Expr *factor)
{
    if (count == 0 || factor->kind == EXPR_NUMBER || factor->kind == EXPR_NEGATION)
        return expr_times(arena, expr_integer(arena, count), factor);
    if (count < 0)
        return expr_unary(arena, EXPR_NEGATION, expr_multiple(arena, -count, factor));
    return count == 1 ? factor : expr_times(arena, expr_integer(arena, count), factor);
}

static inline Expr *with_part(Arena *arena, ExprKind kind, const Expr *part)
{
    Expr *expr = expr_new(arena, kind, 1);
    expr->parts[0] = part;
    return expr;
}

static inline Expr *with_parts(Arena *arena, ExprKind kind, const Expr *first, const Expr *second)
{
    Expr *expr = expr_new(arena, kind, 2);
    expr->parts[0] = first;
    expr->parts[1] = second;
    return expr;
}

const Expr *expr_unary(Arena *arena, ExprKind kind, const Expr *part)
{
    return finished(with_part(arena, kind, part));
}

const Expr *expr_binary(Arena *arena, ExprKind kind, const Expr *first, const Expr *second)
{
    return finished(with_parts(arena, kind, first, second));
}

const Expr *expr_call(Arena *arena, CallKind function, const Expr *argument)
{
    Expr *call = with_part(arena, EXPR_CALL, argument);
    call->function = function;
    return finished(call);
}

const Expr *expr_named_call(Arena *arena, const char *name, const Expr *argument)
{
    Expr *call = with_part(arena, EXPR_CALL, argument);
    call->function = CALL_OTHER;
    call->text = name;
    return finished(call);
}

const Expr *expr_call2(Arena *arena, CallKind function, const Expr *first, const Expr *second)
{
    Expr *call = with_parts(arena, EXPR_CALL, first, second);
    call->function = function;
    return finished(call);
}

const Expr *expr_root(Arena *arena, const Expr *radicand, int order)
{
    Expr *root = with_part(arena, EXPR_ROOT, radicand);
    root->order = order;
    return finished(root);
}

const Expr *expr_negate(Arena *arena, const Expr *expr)
{
    if (expr->kind == EXPR_NEGATION)
        return expr->parts[0];
    return expr_is_number(expr, "0") ? expr : expr_unary(arena, EXPR_NEGATION, expr);
}

/* Joins the operands in one node of the kind, splicing in those that are of that kind themselves. */
static inline const Expr *flattened(Arena *arena, ExprKind kind, const Expr *const *operands, int count,
                                    const char *neutral)
{
    int total = 0;
    const Expr *last = NULL;
    for (int i = 0; i < count; i++)
        if (operands[i] && !expr_is_number(operands[i], neutral)) {
            last = operands[i];
            total += last->kind == kind ? last->count : 1;
        }
    if (total < 2)
        return last ? last : expr_leaf(arena, EXPR_NUMBER, neutral);
    Expr *joined = expr_new(arena, kind, total);
    for (int i = 0, at = 0; i < count; i++) {
        if (!operands[i] || expr_is_number(operands[i], neutral))
            continue;
        if (operands[i]->kind != kind)
            joined->parts[at++] = operands[i];
        else
            for (int j = 0; j < operands[i]->count; j++)
                joined->parts[at++] = operands[i]->parts[j];
    }
    return finished(joined);
}

const Expr *expr_sum(Arena *arena, Exprs terms)
{
    return flattened(arena, EXPR_SUM, terms.items, terms.count, "0");
}

const Expr *expr_product_of(Arena *arena, const Expr *const *factors, int count)
{
    return flattened(arena, EXPR_PRODUCT, factors, count, "1");
}

const Expr *expr_plus(Arena *arena, const Expr *a, const Expr *b)
{
    if (!a || expr_is_number(a, "0"))
        return b && !expr_is_number(b, "0") ? b : leaf_of(arena, EXPR_NUMBER, "0");
    if (!b || expr_is_number(b, "0"))
        return a;
    if (a->kind != EXPR_SUM && b->kind != EXPR_SUM)
        return finished(with_parts(arena, EXPR_SUM, a, b));
    return flattened(arena, EXPR_SUM, (const Expr *[]){a, b}, 2, "0");
}

const Expr *expr_minus(Arena *arena, const Expr *a, const Expr *b)
{
    return expr_plus(arena, a, b ? expr_negate(arena, b) : NULL);
}

const Expr *expr_times(Arena *arena, const Expr *a, const Expr *b)
{
    if (!a || !b)
        return a ? a : b ? b : expr_integer(arena, 1);
    if (a->kind == EXPR_NEGATION)
        return expr_negate(arena, expr_times(arena, a->parts[0], b));
    if (b->kind == EXPR_NEGATION)
        return expr_negate(arena, expr_times(arena, a, b->parts[0]));
    if (expr_is_number(a, "0") || expr_is_number(b, "1"))
        return a;
    if (expr_is_number(b, "0") || expr_is_number(a, "1"))
        return b;
    if (a->kind != EXPR_PRODUCT && b->kind != EXPR_PRODUCT)
        return finished(with_parts(arena, EXPR_PRODUCT, a, b));
    return expr_product_of(arena, (const Expr *[]){a, b}, 2);
}

const Expr *expr_over(Arena *arena, const Expr *numerator, const Expr *denominator)
{
    if (!numerator)
        numerator = expr_leaf(arena, EXPR_NUMBER, "1");
    if (!denominator || expr_is_number(denominator, "1") || expr_is_number(numerator, "0"))
        return numerator;
    if (numerator->kind == EXPR_NEGATION)
        return expr_negate(arena, expr_over(arena, numerator->parts[0], denominator));
    if (denominator->kind == EXPR_NEGATION)
        return expr_negate(arena, expr_over(arena, numerator, denominator->parts[0]));
    return expr_binary(arena, EXPR_QUOTIENT, numerator, denominator);
}

const Expr *expr_power(Arena *arena, const Expr *base, int exponent)
{
    if (exponent == 0)
        return leaf_of(arena, EXPR_NUMBER, "1");
    return exponent == 1 ? base : expr_binary(arena, EXPR_POWER, base, expr_integer(arena, exponent));
}

const Expr *expr_derivative(Arena *arena, const Expr *function, int order, Spelling spelling,
                            const char *variable)
{
    if (order == 0)
        return function;
    Expr *derivative = with_part(arena, EXPR_DERIVATIVE, function);
    derivative->order = order;
    derivative->spelling = spelling;
    derivative->text = variable;
    return finished(derivative);
}

Relation relation_of(Arena *arena, const Expr *left, const Expr *right)
{
    const Expr *sides[] = {left, right};
    return (Relation){RELATION_EQUAL, {arena_copy(arena, sides, sizeof sides), 2, 2}};
}

const Expr *expr_exp(Arena *arena, const Expr *exponent)
{
    return expr_binary(arena, EXPR_POWER, expr_leaf(arena, EXPR_E, NULL), exponent);
}

const Expr *expr_positive_first(Arena *arena, const Expr *sum)
{
    int first = 0;
    while (sum->kind == EXPR_SUM && first < sum->count && sum->parts[first]->kind == EXPR_NEGATION)
        first++;
    if (first == 0 || first == sum->count)
        return sum;
    Expr *turned = expr_copy(arena, sum);
    for (int i = 0; i <= first; i++)
        turned->parts[i] = sum->parts[i ? i - 1 : first];
    return finished(turned);
}

static inline bool same_node(const Expr *a, const Expr *b)
{
    return a->kind == b->kind && a->count == b->count && a->order == b->order &&
           (a->kind != EXPR_CALL || a->function == b->function) &&
           (a->text == b->text || a->kind == EXPR_DERIVATIVE || same_string(a->text, b->text));
}

static bool same_parts(const Expr *a, const Expr *b)
{
    for (int i = 0; i < a->count; i++) {
        const Expr *p = a->parts[i], *q = b->parts[i];
        if (p != q && !(same_node(p, q) && (p->count == 0 || same_parts(p, q))))
            return false;
    }
    return true;
}

bool expr_same(const Expr *a, const Expr *b)
{
    return a == b || (same_node(a, b) && same_parts(a, b));
}

bool expr_holds(const Expr *expr, ExprKind kind)
{
    if (expr->summary.kinds)
        return expr->summary.kinds >> kind & 1;
    for (int i = 0; i < expr->count; i++)
        if (expr_holds(expr->parts[i], kind))
            return true;
    return expr->kind == kind;
}

static bool mentions_in_group(const Expr *expr, const char *name, unsigned group)
{
    if (expr->summary.kinds && !(expr->summary.names & group))
        return false;
    for (int i = 0; i < expr->count; i++)
        if (mentions_in_group(expr->parts[i], name, group))
            return true;
    return expr->kind == EXPR_NAME && same_string(expr->text, name);
}

bool expr_mentions(const Expr *expr, const char *name)
{
    if (expr->kind == EXPR_NAME)
        return same_string(expr->text, name);
    return name && mentions_in_group(expr, name, 1U << name_group(name));
}

bool relation_mentions(const Relation *relation, const char *name)
{
    EACH (side, relation->sides)
        if (expr_mentions(*side, name))
            return true;
    return false;
}

int expr_mention_count(const Expr *expr, const char *name)
{
    int count = expr->kind == EXPR_NAME && same_string(expr->text, name);
    for (int i = 0; i < expr->count; i++)
        count += expr_mention_count(expr->parts[i], name);
    return count;
}

int expr_size(const Expr *expr)
{
    int size = 1;
    for (int i = 0; i < expr->count; i++)
        size += expr_size(expr->parts[i]);
    return size;
}

Span expr_span(const Expr *expr)
{
    return expr->span ? *expr->span : (Span){0};
}
