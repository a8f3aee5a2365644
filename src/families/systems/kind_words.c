/* The words for the kind of an equilibrium, and what is said of those that are not right. */
#include "families/systems/equilibrium.h"

const char *const equilibrium_words[] = {"stable-node",
                                         "unstable-node",
                                         "stable-spiral",
                                         "unstable-spiral",
                                         "stable-improper",
                                         "unstable-improper",
                                         "stable-star",
                                         "unstable-star",
                                         "stable-line",
                                         "unstable-line",
                                         "saddle",
                                         "centre",
                                         "shear",
                                         "asymptotically-stable",
                                         "stable",
                                         "unstable",
                                         "node",
                                         "spiral",
                                         "improper",
                                         "star",
                                         "stable-saddle",
                                         "unstable-centre",
                                         "attracting-centre",
                                         "none",
                                         NULL};

/* What only a student says: a type alone, in the order of the twins, or a contradiction. */
enum { FIRST_TYPE = EQUILIBRIUM_COUNT, STABLE_SADDLE = FIRST_TYPE + 4, UNSTABLE_CENTRE, ATTRACTING_CENTRE };

/* ATTRACTING, NEUTRAL or UNSTABLE. */
static Equilibrium stability_of_kind(Equilibrium kind)
{
    if (kind >= ATTRACTING)
        return kind;
    if (kind == STABLE_LINE || kind == CENTRE)
        return NEUTRAL;
    return kind < SADDLE && kind % 2 == 0 ? ATTRACTING : UNSTABLE;
}

static void add_miss(Arena *arena, Goal *goal, int word, const char *reason, bool incomplete)
{
    PUSH(arena, goal->near_misses, (NearMiss){equilibrium_words[word], reason, incomplete});
}

/* For a kind that has a twin, such as a node. */
static void add_misses_of_type(Arena *arena, Goal *goal, int kind)
{
    add_miss(arena, goal, kind ^ 1, "reason.type.only", false);
    if (kind < STABLE_LINE)
        add_miss(arena, goal, FIRST_TYPE + kind / 2, "reason.stability.missing", true);
}

static void expect_planar_kind(Arena *arena, Goal *goal, Equilibrium kind)
{
    Equilibrium stability = stability_of_kind(kind);
    if (kind < SADDLE)
        add_misses_of_type(arena, goal, (int)kind);
    if (kind >= STABLE_IMPROPER && kind <= UNSTABLE_STAR) {
        int node = STABLE_NODE + (int)kind % 2;
        PUSH(arena, goal->other_words, equilibrium_words[node]);
        add_misses_of_type(arena, goal, node);
    }
    for (Equilibrium other = 0; other < ATTRACTING; other++)
        if (stability_of_kind(other) == stability)
            add_miss(arena, goal, (int)other, "reason.stability.only", false);
    add_miss(arena, goal, (int)stability, "reason.type.missing", true);
    if (stability == ATTRACTING)
        add_miss(arena, goal, NEUTRAL, "reason.type.missing", true);
    add_miss(arena, goal, STABLE_SADDLE, "reason.saddle", false);
    add_miss(arena, goal, UNSTABLE_CENTRE, "reason.centre", false);
    add_miss(arena, goal, ATTRACTING_CENTRE, "reason.centre", false);
}

void expect_kind(SystemSolver *s, Goal *goal, Equilibrium kind)
{
    static const char *const in_space[] = {"asymptotically-stable", "stable", "unstable", NULL};
    Writer *w = s->writer;
    bool planar = s->form.a.rows == 2;
    goal->words = equilibrium_words[kind];
    goal->suited_words = planar ? equilibrium_words : in_space;
    goal->misfit = "the answer is the kind of the equilibrium, in words";
    goal->misfit_mend = planar ? "Write one such as `saddle`, `stable node`, `unstable spiral` or `centre`."
                               : "Write `asymptotically stable`, `stable` or `unstable`.";
    if (planar)
        expect_planar_kind(s->arena, goal, kind);
    Steps unseen = {0}, *page = turn_to(w, &unseen);
    goal->wrong_words = state(w, planar ? "reason.equilibrium" : "reason.stability");
    EACH (eigenvalue, s->eigenvalues)
        put(w, "values",
            CHAIN(w, CLAIM_ROOT, s->roots.meaning,
                  root_form(w, (Root){scalar_re(s->field, eigenvalue->value),
                                      scalar_im(s->field, eigenvalue->value)})));
    EACH (eigenvalue, s->eigenvalues) {
        const Expr *listed = w->step->claims.items[eigenvalue - s->eigenvalues.items].relation.sides.items[0];
        check(w, IDENTITY(w, eigenvalue->known.key, listed));
    }
    turn_to(w, page);
}
