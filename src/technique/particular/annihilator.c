/* The annihilator method. An operator q(D) that sends the forcing to zero makes the equation homogeneous,
 * of a higher order. The atoms that solve this one, but not the first, make the trial solution. For a
 * recurrence the operator is q(E), and (E - γ)^(k+1) annihilates γ^n times a polynomial of degree k. */
#include "technique/fraction.h"
#include "technique/particular/trial.h"

static Factors annihilator_factors(Forced *f, const Trial *trial)
{
    Factors factors = {0};
    EACH (family, trial->families)
        PUSH(f->arena, factors, (Factor){family_factor(f, family), family->degree + 1});
    return factors;
}

static void name_family(Forced *f, const AtomFamily *family, bool alone)
{
    Writer *w = f->writer;
    const Expr *factor =
        expr_power(f->arena, polynomial_in_root(f, family_factor(f, family)), family->degree + 1);
    bool pair = group_oscillates(f->field, &family->forcing);
    const Expr *forcing = family->term.form;
    bool bare = !pair && expr_same(forcing, atoms_of(f, &family->forcing, 0).items[0]);
    const char *single =
        bare ? "annihilator.atom" : wording(w, "annihilator.root", "recurrence.annihilator.root");
    say(w, pair ? wording(w, "annihilator.pair", "recurrence.annihilator.pair") : single)->count =
        family->degree + 1;
    put_word(w, "subject", alone ? "annihilator.forcing" : "annihilator.term", 0);
    quote(w, "forcing", family->term);
    premise_zero(w, applied(w, as_operator(f, factor), family->term.key));
    for (int power = 0; power <= family->degree; power++) {
        Exprs atoms = atoms_of(f, &family->forcing, power);
        EACH (atom, atoms)
            put(w, "atoms", CHAIN(w, CLAIM_ATOM, as_operator(f, factor), *atom));
    }
    put(w, "root", CHAIN(w, CLAIM_ROOT, factor, family_root(f, family)));
}

static const Expr *state_annihilator(Forced *f, Trial *trial)
{
    Writer *w = f->writer;
    show_expansion(f, trial);
    EACH (family, trial->families)
        name_family(f, family, trial->families.count == 1);
    Factors factors = annihilator_factors(f, trial);
    const Expr *form = worked(w, factored_form(w, factors_product(f->field, factors), factors, f->names->r));
    say(w, wording(w, "annihilator.least", "recurrence.annihilator.least"));
    check(w, DEFINITION(w, NULL, f->names->q, form));
    premise_zero(w, applied(w, as_operator(f, f->names->q), the_forcing(w)));
    put(w, "polynomial", IDENTITY(w, NULL, taken_at(w, f->names->q, f->names->r), form));
    if (f->field->discrete)
        put_shift(f);
    else
        mention(w, "D", f->names->D);
    put(w, "operator", IDENTITY(w, as_operator(f, f->names->q), taken_at(w, f->names->q, f->names->E)));
    return factored_form(w, factors_product(f->field, factors), factors, f->names->E);
}

const Expr *annihilator_of(Forced *f)
{
    if (!f->annihilator)
        f->annihilator = state_annihilator(f, trial_for(f));
    return f->annihilator;
}

static void multiply_through(Forced *f, const Trial *trial)
{
    Writer *w = f->writer;
    Field *field = f->field;
    Factors own = annihilator_factors(f, trial), all = {0};
    EACH (factor, f->roots->factors)
        PUSH(f->arena, all, *factor);
    EACH (factor, own) {
        Factor *same = NULL;
        EACH (earlier, all)
            if (poly_equal(field, poly_monic(field, earlier->poly), factor->poly))
                same = earlier;
        if (same)
            same->multiplicity += factor->multiplicity;
        else
            PUSH(f->arena, all, *factor);
    }
    const Expr *p = f->names->p, *q = f->names->q, *E = f->names->E, *r = f->names->r, *y = w->y;
    say(w, "annihilator.product");
    declare_function(w, y);
    put(w, "equation",
        as_premise(equation(w, applied(w, as_operator(f, q), residual(w, y, the_forcing(w))),
                            times(w, times(w, taken_at(w, q, E), taken_at(w, p, E)), advanced(w, y, 0)),
                            integer(w, 0))));
    show(w, IDENTITY(w, NULL, times(w, taken_at(w, q, r), taken_at(w, p, r)),
                     factored_form(w, poly_mul(field, f->p, factors_product(field, own)), all, r)));
}

static void show_atoms(Forced *f, const Group *root, int from, int to, AtomMark mark)
{
    Writer *w = f->writer;
    for (int power = from; power < to; power++) {
        Exprs atoms = atoms_of(f, root, power);
        EACH (atom, atoms) {
            Claim claim = CHAIN(w, CLAIM_ATOM, as_operator(f, times(w, f->names->q, f->names->p)), *atom);
            claim.mark = mark;
            show(w, as_premise(claim));
        }
    }
}

static void strike_homogeneous(Forced *f, Trial *trial)
{
    Writer *w = f->writer;
    say(w, f->homogeneous.key ? "annihilator.atoms" : "annihilator.solutions")->layout = LAYOUT_ATOMS;
    w->step->count = poly_degree(f->p);
    if (f->homogeneous.key)
        mention_term(w, "y_h", f->homogeneous.name);
    EACH (factor, f->roots->factors)
        EACH (root, factor->roots) {
            Group group = group_of_root(f->field, *root);
            show_atoms(f, &group, 0, factor->multiplicity, ATOM_HOMOGENEOUS);
        }
    EACH (family, trial->families) {
        family->lift = family_multiplicity(f, family);
        show_atoms(f, &family->forcing, family->lift, family->lift + family->degree + 1, ATOM_KEPT);
    }
    EACH (family, trial->families)
        if (family->lift > 0) {
            say(w, "annihilator.resonance");
            put(w, "root", CHAIN(w, CLAIM_ROOT, f->characteristic, family_root(f, family)));
            premise(w, CHAIN(w, CLAIM_ROOT, f->names->q, family_root(f, family)));
            mention(w, "p", f->names->p);
            mention(w, "q", f->names->q);
            mention(w, "x", w->x);
        }
}

Trial *trial_by_annihilator(Forced *f)
{
    Trial *trial = trial_for(f);
    annihilator_of(f);
    introduce_families(f, trial);
    multiply_through(f, trial);
    strike_homogeneous(f, trial);
    trial_state(f, trial, trial_has_phases(f, trial) ? "annihilator.trial.phase" : "annihilator.trial");
    return trial;
}

Quasi particular_by_annihilator(Forced *f)
{
    return trial_solve(f, state_trial(f, METHOD_ANNIHILATOR));
}
