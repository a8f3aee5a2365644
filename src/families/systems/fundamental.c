/* The solutions that eigenvectors and their chains give, and the general solution of the homogeneous system.
 */
#include "calculus/group.h"
#include "families/systems/solver.h"

static void add_solution(SystemSolver *s, Basis *basis, Quasi value, const Expr *meaning, const Expr *form)
{
    Writer *w = s->writer;
    Known known = introduce(w, meaning, form);
    premise(w, IDENTITY(w, NULL, primed(w, known.key, s->form.shape == SHAPE_MODES ? 2 : 1),
                        times(w, s->form.matrix.key, known.key)));
    PUSH(s->arena, basis->values, value);
    PUSH(s->arena, basis->known, known);
}

static const Expr *state_form(const SystemSolver *s, Quasi z)
{
    return vector_form(&s->problem->jumps, z, s->form.a.rows);
}

/* e^(λt) (v_k + t v_(k-1) + t^2/2 v_(k-2) + ...), as a value, in names and in keys. */
typedef struct {
    Quasi value;
    const Expr *named, *meaning;
} Link;

static Link link_of(const SystemSolver *s, const Eigenvalue *eigenvalue, Vectors links, int last)
{
    Writer *w = s->writer;
    Field *field = s->field;
    Link link = {0};
    Poly weight = poly_monomial(field, SCALAR_ONE, 0);
    for (int i = last; i >= 0; i--, weight = poly_integral(field, weight)) {
        const Vector *vector = &links.items[i];
        link.value = quasi_add(field, link.value,
                               along(field, quasi_mode(field, weight, eigenvalue->value), vector->entries));
        link.named = plus(w, times(w, polynomial(w, weight), vector->known.name), link.named);
        link.meaning = plus(w, link.meaning, times(w, polynomial(w, weight), vector->known.key));
    }
    link.named = times(w, exponential_form(field, eigenvalue->value, SCALAR_ZERO, w->x), link.named);
    link.meaning = times(w, expr_exp(s->arena, times(w, eigenvalue->known.key, w->x)), link.meaning);
    return link;
}

/* e^(αt) (cos βt + i sin βt) times the vector. */
static const Expr *euler_form(const SystemSolver *s, Scalar value, Quasi solution)
{
    Writer *w = s->writer;
    Field *field = s->field;
    Group group = {scalar_re(field, value), .frequency = scalar_im(field, value)};
    const Expr *turn = plus(w, wave_form(field, &group, CALL_COS, w->x),
                            times(w, imaginary_unit(field), wave_form(field, &group, CALL_SIN, w->x)));
    Quasi vector = quasi_mul(field, solution, quasi_atom(field, 0, scalar_negate(field, value)));
    return times(w, times(w, exponential_form(field, group.growth, SCALAR_ZERO, w->x), turn),
                 entries_form(&s->problem->jumps, vector, s->form.a.rows, 1));
}

static void add_real_parts(SystemSolver *s, const Eigenvalue *eigenvalue, Link link, bool first)
{
    Writer *w = s->writer;
    Quasi parts[] = {quasi_re(s->field, link.value), quasi_im(s->field, link.value)};
    say(w, first ? "systems.complex" : "systems.complex.more");
    if (first)
        put_eigenvalue(s, "eigenvalue", eigenvalue);
    Known whole = introduce(w, NULL, link.meaning);
    for (int i = 0; i < 2; i++)
        add_solution(s, &s->fundamental, parts[i], expr_call(s->arena, i ? CALL_IM : CALL_RE, whole.key),
                     state_form(s, parts[i]));
    const Known *both = s->fundamental.known.items + s->fundamental.known.count - 2;
    if (w->page && !is_brief(w))
        show(w, IDENTITY(w, whole.key, link.named, euler_form(s, eigenvalue->value, link.value),
                         plus(w, both[0].form, times(w, imaginary_unit(s->field), both[1].form))));
}

static void add_chain(SystemSolver *s, const Eigenvalue *eigenvalue, Vectors links)
{
    Writer *w = s->writer;
    if (!eigenvalue->complex && links.count > 1)
        say(w, "systems.chain.solutions");
    else
        aside(w, "solutions");
    for (int last = 0; last < links.count; last++) {
        Link link = link_of(s, eigenvalue, links, last);
        if (eigenvalue->complex) {
            add_real_parts(s, eigenvalue, link,
                           last == 0 && links.items == eigenvalue->chains.items[0].items);
            continue;
        }
        add_solution(s, &s->fundamental, link.value, link.meaning, state_form(s, link.value));
        const Known *known = &s->fundamental.known.items[s->fundamental.known.count - 1];
        if (links.count > 1)
            show(w, IDENTITY(w, known->key, link.named, known->form));
    }
}

/* The two solutions of u'' = λu. */
static void motions_of(Field *field, Scalar value, Quasi motions[2])
{
    Sign sign = scalar_sign(field, value);
    Scalar rate = scalar_root(field, scalar_mul(field, value, scalar_integer(sign)), 2);
    Quasi wave = quasi_atom(field, 0, scalar_mul(field, SCALAR_I, rate));
    motions[0] = sign == SIGN_NEGATIVE ? quasi_re(field, wave) : quasi_atom(field, 0, rate);
    motions[1] = sign == SIGN_NEGATIVE ? quasi_im(field, wave)
                                       : quasi_atom(field, sign == SIGN_ZERO, scalar_negate(field, rate));
}

static void add_modes(SystemSolver *s, const Eigenvalue *eigenvalue)
{
    Writer *w = s->writer;
    Quasi motions[2];
    Known known[2];
    motions_of(s->field, eigenvalue->value, motions);
    say(w, "systems.modes");
    put_eigenvalue(s, "eigenvalue", eigenvalue);
    for (int i = 0; i < 2; i++) {
        known[i] = introduce(w, NULL, function(w, motions[i]));
        quote(w, "motions", known[i]);
    }
    EACH (vector, eigenvalue->vectors) {
        put(w, "vectors", IDENTITY(w, vector->known.key, vector->known.name));
        for (int i = 0; i < 2; i++)
            add_solution(s, &s->fundamental, along(s->field, motions[i], vector->entries),
                         times(w, known[i].key, vector->known.key),
                         times(w, vector->known.form, known[i].form));
    }
}

void need_fundamental(SystemSolver *s, const char *title)
{
    if (s->fundamental.values.count)
        return;
    need_chains(s);
    heading(s->writer, title);
    bool lone = false;
    EACH (eigenvalue, s->eigenvalues)
        EACH (links, eigenvalue->chains)
            lone |= !eigenvalue->complex && links->count == 1;
    if (lone)
        say(s->writer, s->form.shape == SHAPE_MODES ? "systems.normal-modes" : "systems.exponentials");
    EACH (eigenvalue, s->eigenvalues) {
        if (s->form.shape == SHAPE_MODES)
            add_modes(s, eigenvalue);
        else
            EACH (links, eigenvalue->chains)
                add_chain(s, eigenvalue, *links);
    }
}

static Basis basis_of_unknowns(SystemSolver *s)
{
    Writer *w = s->writer;
    if (s->form.shape != SHAPE_AUGMENTED)
        return s->fundamental;
    Basis basis = {0};
    aside(w, "the rows of the unknowns");
    for (int i = 0; i < s->fundamental.values.count; i++) {
        PUSH(s->arena, basis.values, unknowns_in(s, s->fundamental.values.items[i]));
        PUSH(s->arena, basis.known,
             introduce(w, unknowns_meaning(s, s->fundamental.known.items[i].key),
                       solution_form(s, basis.values.items[i])));
    }
    return basis;
}

void find_homogeneous(SystemSolver *s, Run *run)
{
    Writer *w = s->writer;
    need_fundamental(s, s->forced ? "heading.homogeneous-system" : "heading.general");
    Series series = constants_for(s, run);
    run->basis = basis_of_unknowns(s);
    run->constants = symbols_series(&w->symbols, &series, run->basis.values.count);
    bool augmented = s->form.shape == SHAPE_AUGMENTED;
    if (augmented)
        say(w, "systems.rows-of-state")->count = s->system->size;
    state(w, s->forced ? "systems.homogeneous" : "systems.general");
    const Expr *meaning = NULL, *sum = NULL;
    for (int i = 0; i < run->basis.values.count; i++) {
        const Expr *constant = expr_name(s->arena, run->constants.items[i]);
        run->value =
            quasi_add(s->field, run->value,
                      quasi_scale(s->field, run->basis.values.items[i], declare_constant(w, constant->text)));
        meaning = plus(w, meaning, times(w, constant, run->basis.known.items[i].key));
        sum = plus(w, sum, times(w, constant, run->basis.known.items[i].form));
    }
    if (s->forced) {
        show(w, DEFINITION(w, meaning, s->homogeneous_name, sum));
        run->homogeneous = keep(w);
    } else {
        run->homogeneous = show_unknowns(s, meaning, NULL, sum);
    }
    mark_stage(s, MARK_HOMOGENEOUS);
}
