/* A system as z' = Az + f. Where its order is higher, z holds each unknown and its lower derivatives in turn.
 */
#include "calculus/evaluate.h"
#include "calculus/matrix.h"
#include "families/systems/solver.h"

/* The place in z of an unknown. That of one past the last is the size of z. */
static int place_of(const OdeSystem *system, int unknown)
{
    int place = 0;
    for (int j = 0; j < unknown; j++)
        place += system->orders[j];
    return place;
}

/* Solves for the highest derivative of one unknown, as a row of the form. */
static void fill_row(Field *field, MatrixForm *form, int row, const OdeSystem *system, const Scalar *weights)
{
    for (int i = 0; i < system->size; i++) {
        system_row(form->origin, row)[i] = weights[i];
        form->f = quasi_add(field, form->f,
                            quasi_placed(field, quasi_scale(field, system->forcing[i], weights[i]), row + 1));
        Scalar *entry = system_row(form->a, row);
        for (int j = 0; j < system->size; j++)
            for (int k = 0; k < (form->shape == SHAPE_MODES ? 1 : system->orders[j]); k++, entry++)
                *entry = scalar_sub(field, *entry,
                                    scalar_mul(field, weights[i], poly_coefficient(system->ops[i][j], k)));
    }
}

static MatrixForm form_with(Field *field, const OdeSystem *system, Numbers inverse, SystemShape shape)
{
    int size = shape == SHAPE_MODES ? system->size : place_of(system, system->size);
    MatrixForm form = {shape, system_new(field, size, size), .origin = system_new(field, size, system->size)};
    for (int j = 0; j < system->size; j++) {
        int last = shape == SHAPE_MODES ? j : place_of(system, j + 1) - 1;
        fill_row(field, &form, last, system, system_row(inverse, j));
        for (int row = place_of(system, j); row < last && shape != SHAPE_MODES; row++)
            system_row(form.a, row)[row + 1] = SCALAR_ONE;
    }
    return form;
}

static bool is_undamped(Field *field, const OdeSystem *system)
{
    for (int i = 0; i < system->size; i++)
        for (int j = 0; j < system->size; j++)
            if (system->orders[j] != 2 || !scalar_is_zero(field, poly_coefficient(system->ops[i][j], 1)))
                return false;
    return system->size > 1;
}

/* Whether its eigenvalues are real, and have all their eigenvectors. */
static bool has_modes(Field *field, Numbers a)
{
    Factors factors = poly_factors(field, characteristic_of(field, a), &(RootNames){"#r", "#alpha", "#beta"});
    EACH (factor, factors)
        EACH (root, factor->roots)
            if (factor->kind == FACTOR_NAMED || !scalar_is_zero(field, root->im) ||
                scalar_sign(field, root->re) == SIGN_UNKNOWN ||
                (factor->multiplicity > 1 &&
                 numbers_rank(field, numbers_shifted(field, a, root->re)) != a.rows - factor->multiplicity))
                return false;
    return true;
}

MatrixForm matrix_form_of(Field *field, const OdeSystem *system, bool modes_allowed)
{
    Numbers inverse = leading_inverse(field, system);
    int size = place_of(system, system->size);
    for (int j = 0; j < system->size; j++)
        if (!inverse.rows || system->orders[j] == 0)
            return (MatrixForm){SHAPE_NONE};
    if (modes_allowed && is_undamped(field, system)) {
        MatrixForm form = form_with(field, system, inverse, SHAPE_MODES);
        if (has_modes(field, form.a))
            return form;
    }
    if (size > LARGEST_DETERMINANT || size < 2)
        return (MatrixForm){SHAPE_NONE};
    return form_with(field, system, inverse, size == system->size ? SHAPE_PLAIN : SHAPE_AUGMENTED);
}

Quasi unknowns_in(const SystemSolver *s, Quasi z)
{
    if (s->form.shape != SHAPE_AUGMENTED)
        return z;
    Quasi unknowns = {0};
    for (int j = 0; j < s->system->size; j++) {
        Quasi own = quasi_component(s->field, z, place_of(s->system, j) + 1);
        unknowns = quasi_add(s->field, unknowns, quasi_placed(s->field, own, component_at(s, j)));
    }
    return unknowns;
}

const Expr *unknowns_meaning(const SystemSolver *s, const Expr *z)
{
    if (s->form.shape != SHAPE_AUGMENTED)
        return z;
    if (!s->size)
        return row_of(s->writer, z, 0);
    Exprs rows = {0};
    for (int j = 0; j < s->system->size; j++)
        PUSH(s->arena, rows, row_of(s->writer, z, place_of(s->system, j)));
    return expr_matrix(s->arena, rows, 1);
}

Quasi state_of(const SystemSolver *s, Quasi solution)
{
    Quasi z = {0};
    for (int j = 0; j < s->system->size; j++)
        for (int k = 0; k < s->system->orders[j]; k++) {
            Quasi own =
                quasi_derivative(s->field, quasi_component(s->field, solution, component_at(s, j)), k);
            z = quasi_add(s->field, z, quasi_placed(s->field, own, place_of(s->system, j) + k + 1));
        }
    return z;
}

/* The steps */

static void name_state(SystemSolver *s)
{
    Writer *w = s->writer;
    MatrixForm *form = &s->form;
    const Expr *letter = symbols_name(&w->symbols, "x z u w");
    form->z = as_vector(s, letter);
    state(w, "systems.state")->layout = LAYOUT_ROW;
    for (int j = 0; j < s->system->size; j++)
        for (int k = 0; k < s->system->orders[j]; k++) {
            PUSH(s->arena, form->names, numbered(w, letter, form->names.count + 1));
            show(w, DEFINITION(w, NULL, form->names.items[form->names.count - 1],
                               derivative(w, s->unknowns.items[j], k)));
        }
}

/* What the typed equations come to in the rows of the form. */
static const Expr *form_meaning(const SystemSolver *s)
{
    return times(s->writer, numbers_form(s->writer, s->form.origin), the_statement(s->writer));
}

static Claim row_equation(SystemSolver *s, int row)
{
    Writer *w = s->writer;
    const MatrixForm *form = &s->form;
    const Expr *sum = NULL;
    for (int j = 0; j < form->a.columns; j++)
        sum = plus(w, sum, scalar_times(s->field, system_row(form->a, row)[j], form->names.items[j]));
    sum = plus(w, sum, steps_form(&s->problem->jumps, quasi_component(s->field, form->f, row + 1)));
    const Expr *rate = derivative(w, form->names.items[row], 1);
    /* A row that only names a derivative owes nothing to the problem's equations. */
    bool naming =
        numbers_rank(s->field, (Numbers){1, form->origin.columns, system_row(form->origin, row)}) == 0;
    return naming ? IDENTITY(w, NULL, rate, sum) : equation(w, row_of(w, form_meaning(s), row), rate, sum);
}

/* Conditions on a derivative that z does not hold stay as they are. */
static Claim state_condition(SystemSolver *s, const Condition *condition)
{
    Writer *w = s->writer;
    const Expr *sum = NULL;
    EACH (term, condition->terms) {
        int unknown = term->component ? term->component - 1 : 0;
        int held = term->order < s->system->orders[unknown] ? term->order : s->system->orders[unknown] - 1;
        const Expr *name = s->form.names.items[place_of(s->system, unknown) + held];
        sum = plus(w, sum,
                   scalar_times(s->field, term->weight,
                                taken_at(w, sample_derivative(s->problem, name, term->order - held),
                                         number(w, term->point))));
    }
    return equation(w, condition_residual(w, condition), sum, number(w, condition->value));
}

void need_state(SystemSolver *s)
{
    Writer *w = s->writer;
    aside(w, "the unknowns");
    declare_function(w, w->y);
    if (!s->form.z)
        name_state(s);
}

const Statement *show_first_order(SystemSolver *s)
{
    Writer *w = s->writer;
    Statement *first = arena_copy(s->arena, statement_for_replies(s), sizeof *first);
    first->equations = first->conditions = (Relations){0};
    w->step->layout = LAYOUT_ROW;
    for (int row = 0; row < s->form.a.rows; row++) {
        show(w, row_equation(s, row));
        PUSH(s->arena, first->equations, w->step->claims.items[row].relation);
    }
    EACH (condition, s->problem->conditions) {
        show(w, state_condition(s, condition));
        PUSH(s->arena, first->conditions, last_relation(w));
    }
    state(w, "answer.where");
    for (int j = 0, place = 0; j < s->system->size; j++)
        for (int k = 0; k < s->system->orders[j]; k++)
            put(w, "values",
                IDENTITY(w, NULL, s->form.names.items[place++], derivative(w, s->unknowns.items[j], k)));
    return first;
}

/* Whether the author has written z' = Az + f with this very matrix. */
static bool is_typed_so(const SystemSolver *s, const Expr *matrix)
{
    const Expr *const *sides = s->problem->statement.equation.sides.items;
    const Expr *first = sides[1]->kind == EXPR_SUM ? sides[1]->parts[0] : sides[1];
    return s->form.shape == SHAPE_PLAIN && s->label == s->writer->y && sides[0]->kind == EXPR_DERIVATIVE &&
           first->kind == EXPR_PRODUCT && first->count == 2 && expr_same(first->parts[0], matrix);
}

static Known show_definition(Writer *w, const Expr *name, const Expr *form)
{
    show(w, DEFINITION(w, NULL, name, form));
    return keep(w);
}

void need_matrix_form(SystemSolver *s)
{
    Writer *w = s->writer;
    MatrixForm *form = &s->form;
    if (form->matrix.key)
        return;
    aside(w, "the matrix");
    if (form->shape == SHAPE_AUGMENTED) {
        need_state(s);
    } else {
        declare_function(w, w->y);
        form->z = w->y;
        form->names = s->unknowns;
    }
    const Expr *matrix = numbers_form(w, form->a), *names = expr_matrix(s->arena, form->names, 1);
    state(w, is_typed_so(s, matrix) ? "systems.matrix.typed" : "systems.matrix")->layout = LAYOUT_ROW;
    if (form->shape == SHAPE_AUGMENTED)
        show(w, DEFINITION(w, NULL, form->z, names));
    else if (s->label != w->y)
        show(w, IDENTITY(w, NULL, form->z, names));
    form->matrix = show_definition(w, symbols_name(&w->symbols, "A P M"), matrix);
    if (s->forced)
        form->forcing = show_definition(w, as_vector(s, symbols_name(&w->symbols, "f g h")),
                                        entries_form(&s->problem->jumps, form->f, form->a.rows, 1));
    put(w, "equation",
        equation(w, form_meaning(s), derivative(w, form->z, form->shape == SHAPE_MODES ? 2 : 1),
                 plus(w, times(w, form->matrix.name, form->z), form->forcing.name)));
}
