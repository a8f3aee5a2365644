/* The eigenvalues with their eigenfunctions, as a key and as JSON, and the proof that each pair is one. */
#include "calculus/jump_forms.h"
#include "families/eigenvalues/solver.h"
#include "number/approximate.h"

enum { ROOT_DIGITS = 6, MEMBERS_TRIED = 3 };

static const Expr *named(const EigenSolver *s, const Expr *name, const char *subscript)
{
    Arena *arena = s->writer->arena;
    return subscript && !strchr(name->text, '_')
               ? expr_name(arena, arena_format(arena, "%s_%s", name->text, subscript))
               : name;
}

/* Binds the letter and the unknown to a pair. */
static void check_pair(const EigenSolver *s, const Expr *value, const Expr *function, bool conditions)
{
    Writer *w = s->writer;
    if (value != s->boundary.letter)
        check(w, DEFINITION(w, NULL, s->boundary.letter, value));
    if (function != w->y)
        check(w, DEFINITION(w, NULL, w->y, function));
    premise_zero(w, equation_residual(s));
    premise_nonzero(w, w->y);
    if (conditions)
        check_conditions(w);
}

static void show_pairs(EigenSolver *s, const Found *found, const char *subscript)
{
    Writer *w = s->writer;
    w->step->layout = LAYOUT_ROW;
    const Expr *value = named(s, s->boundary.letter, subscript);
    show_marked(s, LINES_VALUES, DEFINITION(w, NULL, value, found->value));
    const Expr *first = named(s, w->y, subscript);
    EACH (function, found->functions) {
        const Expr *other = expr_name(w->arena, same_string(w->y->text, "z") ? "w" : "z");
        const Expr *name = function == found->functions.items ? first : named(s, other, subscript);
        show_marked(s, LINES_FUNCTIONS, DEFINITION(w, NULL, name, *function));
        check_pair(s, value, name, found->kind == FOUND_ONE);
        if (name != first)
            premise_nonzero(
                w, minus(w, times(w, first, primed(w, name, 1)), times(w, name, primed(w, first, 1))));
    }
}

static void add_record(const EigenSolver *s, Fact *all, const Expr *value, Exprs functions, bool sequence)
{
    Arena *arena = s->writer->arena;
    Facts record = {0};
    PUSH(arena, record, (Fact){"value", FACT_FORMULA, .formula = value});
    PUSH(arena, record, sequence ? (Fact){"from", FACT_NUMBER, .number = 1} : (Fact){"from", FACT_NULL});
    PUSH(arena, record, (Fact){"functions", FACT_FORMULAS, .formulas = functions});
    PUSH(arena, all->records, record);
}

/* The decimal that all between two bounds round to. */
static const Expr *rounded_between(const EigenSolver *s, const Scalar bounds[2])
{
    Field *field = s->writer->field;
    const Expr *low = scalar_rounded(field, bounds[0], ROOT_DIGITS);
    if (!expr_same(low, scalar_rounded(field, bounds[1], ROOT_DIGITS)))
        refuse_ask(s->writer, s->ask, "an eigenvalue cannot be rounded with certainty");
    return low;
}

/* The determinant changes sign between the bounds, and both round to what is printed. */
static void show_root(const EigenSolver *s, const Found *found, int index, Fact *all)
{
    Writer *w = s->writer;
    const Scalar *angles = found->roots.items + 2 * (size_t)index;
    const Expr *name =
        named(s, s->boundary.letter,
              found->determinant.sign == SIGN_POSITIVE ? arena_format(w->arena, "%d", index + 1) : NULL);
    Field *field = w->field;
    Scalar mus[2], values[2];
    const Expr *signs[2];
    for (int i = 0; i < 2; i++) {
        mus[i] = scalar_div(field, angles[i], s->boundary.length);
        values[i] = eigenvalue_at(s, found->determinant.sign, mus[i]);
        signs[i] = form_at(w->arena, found->determinant.form, s->mu->text, number(w, mus[i]));
    }
    const Expr *mu = rounded_between(s, mus), *value = rounded_between(s, values);
    bool rises = scalar_sign(field, evaluate_constant(&w->scope, signs[1])) == SIGN_POSITIVE;
    for (int i = 0; i < 2; i++) {
        check(w, comparison(IDENTITY(w, NULL, signs[i], integer(w, 0)),
                            rises == i ? RELATION_GREATER : RELATION_LESS));
        check(w, approximation(w, number(w, mus[i]), mu));
        check(w, DEFINITION(w, NULL, name, form_at(w->arena, found->value, s->mu->text, number(w, mus[i]))));
        (i ? show : check)(w, approximation(w, name, value));
    }
    Exprs functions = {0};
    PUSH(w->arena, functions, form_at(w->arena, found->functions.items[0], s->mu->text, mu));
    add_record(s, all, value, functions, false);
}

static void give_roots(EigenSolver *s, const Found *found, Fact *all)
{
    Writer *w = s->writer;
    state(w, "eigen.result.roots");
    mention(w, "mu", s->mu);
    put(w, "equation", found->equation);
    PUSH(w->arena, s->lines[LINES_VALUES], last_relation(w));
    show_pairs(s, found, NULL);
    premise_zero(w, condition_residual(w, s->boundary.ends[0].condition));
    if (!found->roots.count)
        return;
    state(w, found->determinant.sign == SIGN_POSITIVE ? "eigen.result.first" : "eigen.result.all")->layout =
        LAYOUT_ROW;
    for (int i = 0; i < found->roots.count / 2; i++)
        show_root(s, found, i, all);
}

/* The conditions hold only for whole n, so they are checked for the first few. */
static void check_members(const EigenSolver *s, const Found *found)
{
    Writer *w = s->writer;
    aside(w, "the first eigenfunctions");
    for (int n = 1; n <= MEMBERS_TRIED; n++) {
        check(w, DEFINITION(w, NULL, s->n, integer(w, n)));
        premise_nonzero(w, s->n);
        EACH (function, found->functions)
            check_pair(s, found->value, *function, true);
    }
}

void give_eigenvalues(EigenSolver *s, Answer *answer)
{
    Writer *w = s->writer;
    Fact all = {"eigenvalues", FACT_RECORDS};
    turn_to(w, &answer->result);
    EACH (found, s->found) {
        if (found->kind == FOUND_ROOTS) {
            give_roots(s, found, &all);
            continue;
        }
        bool sequence = found->kind == FOUND_SEQUENCE;
        state(w, sequence ? "eigen.result.sequence" : "eigen.result.one")->count = found->functions.count;
        if (sequence)
            mention(w, "n", s->n);
        show_pairs(s, found, sequence ? s->n->text : NULL);
        add_record(s, &all, found->value, found->functions, sequence);
    }
    EACH (found, s->found)
        if (found->kind == FOUND_SEQUENCE)
            check_members(s, found);
    PUSH(w->arena, s->solved->facts, all);
}
