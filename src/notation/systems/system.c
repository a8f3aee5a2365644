/* Reads a system, and sees that its vectors and matrices fit one another. */
#include "notation/grammar/parser.h"
#include "notation/laplace/laplace.h"
#include "notation/review/review.h"
#include "notation/statement.h"
#include "notation/systems/systems.h"

/* Sizes */

/* A number has no rows. */
typedef struct {
    int rows, columns;
} Size;

typedef struct {
    Work *work;
    int unknowns;
} Sizer;

static const char *size_words(Arena *arena, Size size)
{
    return size.rows == 0      ? "a number"
           : size.columns == 1 ? arena_format(arena, "a vector of %d", size.rows)
                               : arena_format(arena, "a %d by %d matrix", size.rows, size.columns);
}

static void expect_size(const Sizer *sizer, const Expr *expr, Size size, Size expected)
{
    Arena *arena = sizer->work->arena;
    if ((size.rows != expected.rows || size.columns != expected.columns) && !expr_is_number(expr, "0"))
        work_refuse(sizer->work, expr_span(expr),
                    "Give each vector one entry for each unknown, and put a matrix before its vector.",
                    "`%s` is %s, where %s is needed", span_quote(arena, expr_span(expr)),
                    size_words(arena, size), size_words(arena, expected));
}

static Size size_of(const Sizer *sizer, const Expr *expr);

/* Of terms or sides, which must agree. A 0 fits any. */
static Size common_size(const Sizer *sizer, const Expr *const *parts, int count)
{
    Size common = {0}, *sizes = NEW_ARRAY(sizer->work->arena, Size, count);
    for (int i = 0; i < count; i++) {
        sizes[i] = size_of(sizer, parts[i]);
        common = common.rows ? common : sizes[i];
    }
    for (int i = 0; i < count; i++)
        expect_size(sizer, parts[i], sizes[i], common);
    return common;
}

static Size size_of_product(const Sizer *sizer, const Expr *product)
{
    Size whole = {0};
    for (int i = 0; i < product->count; i++) {
        Size factor = size_of(sizer, product->parts[i]);
        if (whole.rows && factor.rows)
            expect_size(sizer, product->parts[i], factor,
                        whole.columns > 1 ? (Size){whole.columns, factor.columns} : (Size){0});
        whole = !factor.rows ? whole : (Size){whole.rows ? whole.rows : factor.rows, factor.columns};
    }
    return whole;
}

static Size size_of(const Sizer *sizer, const Expr *expr)
{
    work_spend(sizer->work, 1);
    if (expr->kind == EXPR_NAME && expr->order)
        return (Size){sizer->unknowns, 1};
    if (expr->kind == EXPR_SUM)
        return common_size(sizer, expr->parts, expr->count);
    if (expr->kind == EXPR_PRODUCT)
        return size_of_product(sizer, expr);
    bool keeps = expr->kind == EXPR_NEGATION || expr->kind == EXPR_QUOTIENT ||
                 expr->kind == EXPR_DERIVATIVE || expr->kind == EXPR_AT || expr->kind == EXPR_DEFINITE;
    for (int i = keeps; i < expr->count; i++)
        expect_size(sizer, expr->parts[i], size_of(sizer, expr->parts[i]), (Size){0});
    if (expr->kind != EXPR_MATRIX)
        return keeps ? size_of(sizer, expr->parts[0]) : (Size){0};
    Size size = {expr->count / expr->order, expr->order};
    expect_size(sizer, expr, size, (Size){sizer->unknowns, size.columns > 1 ? sizer->unknowns : 1});
    return size;
}

static void check_sizes(Work *work, const Statement *statement)
{
    Sizer sizer = {work, statement->vocabulary.unknowns.count};
    Size vector = {sizer.unknowns, 1};
    EACH (equation, statement->equations)
        expect_size(&sizer, equation->sides.items[0], common_size(&sizer, equation->sides.items, 2),
                    statement->equations.count == 1 ? vector : (Size){0});
    EACH (condition, statement->conditions)
        common_size(&sizer, condition->sides.items, condition->sides.count);
}

/* Clauses */

/* A matrix alone, or after `A =`, is that of x' = A x. A condition may name the x. */
static void complete_bare_matrix(TokenRuns clauses)
{
    TokenRun *matrix = clauses.items;
    Arena *arena = matrix->work->arena;
    EACH (clause, clauses)
        if (!states_value(clause) && (run_has_derivative(clause) || run_find_letter(clause, "D") >= 0))
            return;
    TokenRun value =
        run_part(matrix, matrix->first + 2 * token_equates(token_at(matrix, matrix->first + 1)), matrix->end);
    if (run_find(&value, TOKEN_RELATION) >= 0 || find_matrix(&value) < 0)
        return;
    const TokenRun *next =
        clauses.count > 1 && states_value(matrix + 1) && find_matrix(matrix + 1) >= 0 ? matrix + 1 : NULL;
    const char *name = next ? letter_at(next, next->first) : NULL;
    name = name ? name : free_letter((TokenRuns){&value, 1, 1}, &(Vocabulary){0}, "xyw");
    uint32_t from = token_at(&value, value.first)->from, to = token_at(&value, value.end - 1)->to;
    Tokens tokens = {0};
    PUSH(arena, tokens, (Token){TOKEN_LETTER, .from = from, from, name});
    PUSH(arena, tokens, (Token){TOKEN_PRIME, .value = 1, .from = from, from});
    PUSH(arena, tokens, (Token){TOKEN_RELATION, .value = RELATION_EQUAL, .from = from, from});
    PUSH(arena, tokens, (Token){TOKEN_OPEN, .value = '{', .from = from, from});
    run_append(&tokens, &value);
    PUSH(arena, tokens, (Token){TOKEN_CLOSE, .value = '{', .from = to, to});
    PUSH(arena, tokens, (Token){TOKEN_LETTER, GAP_SPACE, .from = to, to, name});
    *matrix = run_paired(matrix->work, matrix->text, tokens);
}

/* f(t) = (1, t) gives a letter its value, as f = (1, t) does. */
static void drop_argument(TokenRun *clause, const Vocabulary *vocabulary)
{
    if (!defined_function(clause) || find_matrix(clause) < 0 ||
        !same_string(lone_argument(clause, clause->first + 1), vocabulary->variable))
        return;
    clause->tokens[clause->first + 3] = clause->tokens[clause->first];
    clause->first += 3;
}

/* One side of each equation, as a vector. */
static const Expr *column_of(Arena *arena, Relations equations, int side, const Span *span)
{
    Expr *column = expr_new(arena, EXPR_MATRIX, equations.count);
    column->order = 1;
    column->span = span;
    for (int i = 0; i < equations.count; i++)
        column->parts[i] = equations.items[i].sides.items[side];
    return column;
}

static Relation as_one(Arena *arena, Relations equations)
{
    const Relation *first = equations.items;
    const Span *span = arena_copy(arena, &first->span, sizeof first->span);
    Relation whole = equations.count == 1 ? relation_of(arena, first->sides.items[0], first->sides.items[1])
                                          : relation_of(arena, column_of(arena, equations, 0, span),
                                                        column_of(arena, equations, 1, span));
    whole.span = *span;
    return whole;
}

Statement read_system(Work *work, const Text *equation, Texts conditions, const Text *variable, Strings given)
{
    Translation whole = {.names = given};
    TokenRuns clauses = read_clauses(work, equation, conditions, &whole, true);
    Statement statement = {.vocabulary.amplitudes = true};
    Vocabulary *vocabulary = &statement.vocabulary;
    complete_bare_matrix(clauses);
    mark_derived_impulses(clauses);
    EACH (clause, clauses)
        hide_dummies(clause);
    vocabulary->variable = chosen_variable(work, variable, &whole);
    int count = find_unknowns(vocabulary, clauses, whole.names);
    survey_system(&statement, clauses, count, vocabulary->variable, whole.names);
    for (int i = count; i < clauses.count; i++)
        drop_argument(&clauses.items[i], vocabulary);
    mark_statement(vocabulary, clauses, IN_EQUATION);
    take_shorthands(&statement, &clauses, whole.names);
    for (int i = 0; i < count; i++)
        PUSH(work->arena, statement.equations, read_clause(&statement, &clauses.items[i], READING_EQUATION));
    statement.equation = as_one(work->arena, statement.equations);
    review_statement(clauses, vocabulary, whole.from_program);
    TokenRuns later = {clauses.items + count - 1, clauses.count - count + 1, clauses.count - count + 1};
    statement.conditions = read_conditions(&statement, take_functions(&statement, later));
    check_sizes(work, &statement);
    check_sides(clauses);
    close_vocabulary(vocabulary, clauses);
    return statement;
}
