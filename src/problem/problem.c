#include "problem/problem.h"

#include "calculus/group.h"
#include "calculus/matrix.h"

bool problem_uses(const Problem *problem, const char *name)
{
    const Vocabulary *vocabulary = &problem->statement.vocabulary;
    return same_string(name, vocabulary->unknown) || same_string(name, vocabulary->variable) ||
           strings_hold(problem->letters, name) || strings_hold(vocabulary->unknowns, name);
}

bool statement_mentions(const Statement *statement, const char *name)
{
    bool found = relation_mentions(&statement->equation, name);
    EACH (condition, statement->conditions)
        found = found || relation_mentions(condition, name);
    EACH (definition, statement->definitions)
        found = found || relation_mentions(definition, name);
    return found || relation_mentions(&statement->periodicity, name);
}

Relations statement_lines(Arena *arena, const Statement *statement, bool with_conditions)
{
    Relations lines = {0};
    EACH (equation, statement->equations)
        PUSH(arena, lines, *equation);
    if (lines.count == 0)
        PUSH(arena, lines, statement->equation);
    EACH (condition, statement->conditions)
        if (with_conditions)
            PUSH(arena, lines, *condition);
    EACH (definition, statement->definitions)
        PUSH(arena, lines, *definition);
    if (statement->periodicity.sides.count)
        PUSH(arena, lines, statement->periodicity);
    return lines;
}

bool statement_is_tall(const Statement *statement)
{
    bool tall = statement->definitions.count || statement->periodicity.sides.count;
    EACH (side, statement->equation.sides)
        tall = tall || expr_holds(*side, EXPR_PIECES) || expr_holds(*side, EXPR_MATRIX);
    return tall;
}

const Expr *problem_operator_symbol(const Problem *problem)
{
    static const char *const letters[] = {"D", "Delta", "Lambda", "Theta"};
    const char *letter = problem->statement.spelling == SPELLING_OPERATOR
                             ? problem->statement.vocabulary.operator_letter
                             : NULL;
    for (int i = 0; !letter; i++)
        if (i == COUNT_OF(letters) - 1 || !problem_uses(problem, letters[i]))
            letter = letters[i];
    return expr_leaf(problem->field->arena, EXPR_OPERATOR, letter);
}

const Expr *operator_form(const Problem *problem, Poly op, const Expr *function, Spelling spelling)
{
    Field *field = problem->field;
    if (spelling == SPELLING_OPERATOR)
        return expr_times(field->arena,
                          poly_form(field, op, problem_operator_symbol(problem), POWERS_FALLING), function);
    Exprs terms = {0};
    for (int order = poly_degree(op); order >= 0; order--) {
        const Expr *derivative =
            expr_derivative(field->arena, function, order, spelling, problem->scope.variable);
        PUSH(field->arena, terms, scalar_times(field, op.items[order], derivative));
    }
    return expr_sum(field->arena, terms);
}

/* In reading order, which is the order that they are printed in. `dummy` is the variable of an integral. */
static void collect_letters(Problem *problem, const Expr *expr, const char *dummy)
{
    if (expr->kind == EXPR_NAME && !problem_uses(problem, expr->text) && !same_string(expr->text, dummy) &&
        !same_string(expr->text, problem->statement.vocabulary.frequency) &&
        !scope_find(&problem->scope, expr->text))
        PUSH(problem->field->arena, problem->letters, expr->text);
    if (expr->kind == EXPR_STEP && !problem->jumps.step)
        problem->jumps.step = expr;
    if (expr->kind == EXPR_IMPULSE && !problem->jumps.impulse)
        problem->jumps.impulse = expr;
    for (int i = expr->kind == EXPR_AT && expr->parts[0]->kind == EXPR_NAME; i < expr->count; i++)
        collect_letters(problem, expr->parts[i], expr->kind == EXPR_DEFINITE ? expr->text : dummy);
}

static void collect_statement(Problem *problem)
{
    Arena *arena = problem->field->arena;
    problem->jumps = (JumpStyle){problem->field, expr_name(arena, problem->scope.variable)};
    Relations lines = statement_lines(arena, &problem->statement, true);
    EACH (line, lines)
        EACH (side, line->sides)
            collect_letters(problem, *side, NULL);
}

/* Whether any of them is put into the statement. */
static bool bind_givens(Problem *problem, Givens givens)
{
    Work *work = problem->field->work;
    const Statement *statement = &problem->statement;
    bool used = false;
    EACH (given, givens) {
        if (problem_uses(problem, given->name))
            work_refuse(work, given->value.span, "Give the parameter another letter.",
                        "`%s` is the unknown or the variable, so it cannot be given a value", given->name);
        Scalar value =
            evaluate_constant(&problem->scope, read_expression(work, &given->value, &statement->vocabulary));
        scope_bind(&problem->scope, given->name, denote_constant(value));
        PUSH(work->arena, problem->given, given->name);
        bool stated = statement_mentions(statement, given->name);
        problem->field->decimals |= stated && strpbrk(given->value.chars, ".,");
        used = used || stated;
    }
    return used;
}

Statement posed_statement(Work *work, const Posed *posed, Strings names)
{
    return read_subject(work, posed->form, &posed->equation, posed->conditions, &posed->variable, names);
}

static void keep_system(Problem *problem)
{
    const Statement *statement = &problem->statement;
    Unknowns unknowns = {statement->vocabulary.unknown, statement->vocabulary.unknowns};
    problem->scope.unknowns = arena_copy(problem->field->arena, &unknowns, sizeof unknowns);
    problem->typed_equations = statement->equations;
    problem->typed_conditions = statement->conditions;
}

Problem *problem_read(Work *work, const Posed *posed)
{
    Strings given = read_declared_names(work, posed->letters);
    EACH (each, posed->givens)
        PUSH(work->arena, given, each->name);
    Problem *problem = NEW(work->arena, Problem);
    work->place = posed->equation.span;
    problem->statement = posed_statement(work, posed, given);
    problem->typed = problem->statement.equation;
    EACH (side, problem->typed.sides)
        expr_seal(*side);
    problem->known = posed->known;
    problem->answer = posed->answer;
    problem->as_system = posed->as_system;

    problem->field = field_new(work);
    problem->field->decimals = problem->statement.decimals;
    problem->field->discrete = problem->statement.vocabulary.indexing != INDEX_NONE;
    problem->field->lag = problem->statement.vocabulary.lag;
    problem->scope = scope_new(problem->field, problem->statement.vocabulary.variable);
    if (problem_size(problem))
        keep_system(problem);

    problem->has_givens = bind_givens(problem, posed->givens);
    collect_statement(problem);
    problem->field->writes_j = problem_uses(problem, "i") && !problem_uses(problem, "j");
    problem_assume(problem, posed->assumptions);
    problem_define(problem);
    return problem;
}

Scope problem_open_scope(const Problem *problem)
{
    Scope scope = problem->scope;
    if (problem->statement.form == FORM_EQUATION)
        scope_bind_unknown(&scope, problem->statement.vocabulary.unknown);
    return scope;
}

const Expr *problem_unknown(const Problem *problem)
{
    const Vocabulary *vocabulary = &problem->statement.vocabulary;
    return expr_vector_name(problem->field->arena, vocabulary->unknown,
                            problem_size(problem) ? vocabulary->vector_mark : VECTOR_NONE);
}

void problem_bind_solution(const Problem *problem, Scope *scope, Quasi f)
{
    int size = problem_size(problem);
    scope_bind(scope, problem->statement.vocabulary.unknown,
               size ? denote_vector(problem->field, f, size) : denote_function(problem->field, f));
}
