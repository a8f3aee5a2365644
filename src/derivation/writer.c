#include "derivation/writer.h"

#include "derivation/forms.h"
#include "number/approximate.h"

Writer *writer_new(const Problem *problem, Detail detail)
{
    Arena *arena = problem->field->arena;
    const Vocabulary *vocabulary = &problem->statement.vocabulary;
    Writer writer = {arena,
                     problem->field,
                     problem,
                     detail,
                     symbols_of(problem),
                     expr_name(arena, vocabulary->variable),
                     problem_unknown(problem),
                     problem->scope};
    return arena_copy(arena, &writer, sizeof writer);
}

bool is_brief(const Writer *w)
{
    return w->detail == DETAIL_BRIEF;
}

bool is_full(const Writer *w)
{
    return w->detail == DETAIL_FULL && w->page;
}

static Step *open_step(Writer *w, const char *phrase, bool seen)
{
    w->step = NEW(w->arena, Step);
    w->step->phrase = phrase;
    w->step->domain = w->scope.domain;
    w->step->hidden = !seen || !w->page;
    PUSH(w->arena, w->all, w->step);
    if (!w->step->hidden)
        PUSH(w->arena, *w->page, w->step);
    return w->step;
}

Step *say(Writer *w, const char *phrase)
{
    return open_step(w, phrase, !is_brief(w));
}

Step *state(Writer *w, const char *phrase)
{
    return open_step(w, phrase, true);
}

void aside(Writer *w, const char *name)
{
    open_step(w, name, false);
}

void heading(Writer *w, const char *phrase)
{
    say(w, phrase)->role = STEP_HEADING;
}

Steps *turn_to(Writer *w, Steps *page)
{
    Steps *open = w->page;
    w->page = page;
    return open;
}

static inline Claim *add_claim(Writer *w, const Claim *claim)
{
    return memcpy(PUSH_ROOM(w->arena, w->step->claims), claim, sizeof *claim);
}

void show(Writer *w, Claim claim)
{
    add_claim(w, &claim);
}

void put(Writer *w, const char *slot, Claim claim)
{
    add_claim(w, &claim)->slot = slot;
}

void check(Writer *w, Claim claim)
{
    add_claim(w, &claim)->hidden = true;
}

void premise(Writer *w, Claim claim)
{
    Claim *added = add_claim(w, &claim);
    added->premise = added->hidden = true;
}

void put_word(Writer *w, const char *slot, const char *phrase, int count)
{
    PUSH(w->arena, w->step->words, (WordSlot){slot, phrase, count});
}

void mention(Writer *w, const char *slot, const Expr *name)
{
    put(w, slot, CHAIN(w, CLAIM_MENTION, NULL, name));
}

static const Expr *new_key(Writer *w)
{
    Buffer key = {w->arena};
    buffer_add_char(&key, '#');
    buffer_add_integer(&key, ++w->keys);
    return expr_name(w->arena, buffer_string(&key));
}

Known keep(Writer *w)
{
    Claim *claim = &w->step->claims.items[w->step->claims.count - 1];
    Exprs sides = claim->relation.sides;
    claim->key = claim->key ? claim->key : new_key(w);
    return (Known){sides.items[0], sides.items[sides.count - 1], claim->key};
}

Known introduce(Writer *w, const Expr *meaning, const Expr *form)
{
    const Expr *key = new_key(w);
    check(w, (Claim){CLAIM_DEFINITION, relation_of(w->arena, key, form), meaning, .key = key});
    return keep(w);
}

Claim citation(Writer *w, Known known)
{
    return (Claim){CLAIM_CITATION, relation_of(w->arena, known.name, known.form), known.key};
}

void quote(Writer *w, const char *slot, Known known)
{
    put(w, slot, CHAIN(w, CLAIM_CITATION, known.key, known.form));
}

Claim chain(Writer *w, ClaimKind kind, const Expr *meaning, const Expr *const *sides, int count)
{
    Exprs kept = {arena_take(w->arena, sizeof(const Expr *) * (size_t)count), 0, count};
    bool confirmed = false;
    for (int i = 0; i < count; i++) {
        const Expr *last = kept.count ? kept.items[kept.count - 1] : NULL;
        if (sides[i] && last && expr_same(sides[i], last))
            confirmed = confirmed || sides[i] != last;
        else if (sides[i])
            kept.items[kept.count++] = sides[i];
    }
    return (Claim){kind, {RELATION_EQUAL, kept}, meaning, .confirmed = confirmed};
}

Claim equation(Writer *w, const Expr *meaning, const Expr *left, const Expr *right)
{
    return (Claim){CLAIM_EQUATION, relation_of(w->arena, left, right), meaning};
}

Claim stated(Writer *w, Relation printed, const Relation *typed)
{
    return (Claim){CLAIM_STATED, printed, minus(w, typed->sides.items[0], typed->sides.items[1])};
}

Claim comparison(Claim claim, RelationKind kind)
{
    claim.relation.kind = claim.relation.sides.count > 1 ? kind : RELATION_EQUAL;
    return claim;
}

void check_conditions(Writer *w)
{
    EACH (condition, w->problem->conditions)
        check(w, (Claim){CLAIM_IDENTITY, condition->stated});
}

void declare_function(Writer *w, const Expr *name)
{
    check(w, CHAIN(w, CLAIM_UNKNOWN_FUNCTION, NULL, name));
}

Scalar declare_constant(Writer *w, const char *name)
{
    check(w, CHAIN(w, CLAIM_UNKNOWN_CONSTANT, NULL, expr_name(w->arena, name)));
    return scalar_unknown(w->field, name);
}

Named name_number(Writer *w, const char *name, Scalar value)
{
    enum { KEPT_DIGITS = 30, SHOWN_DIGITS = 6 };
    Named named = {name, value, scalar_rounded(w->field, value, KEPT_DIGITS),
                   scalar_rounded(w->field, value, SHOWN_DIGITS)};
    PUSH(w->arena, w->named, named);
    return named;
}

Claim approximation(Writer *w, const Expr *name, const Expr *decimal)
{
    return comparison(IDENTITY(w, NULL, name, decimal), RELATION_NEAR);
}

static int term_count(const Expr *expr)
{
    if (expr->kind != EXPR_SUM && expr->kind != EXPR_PRODUCT && expr->kind != EXPR_NEGATION)
        return !expr_is_number(expr, "0");
    int count = expr->kind == EXPR_PRODUCT;
    for (int i = 0; i < expr->count; i++)
        count += term_count(expr->parts[i]) - (expr->kind == EXPR_PRODUCT);
    return count;
}

const Expr *worked(Writer *w, const Expr *result)
{
    w->effort += term_count(result);
    return result;
}

const Expr *the_residual(Writer *w)
{
    return expr_name(w->arena, "#residual");
}

Claim applying(Claim claim, const Expr *op)
{
    claim.applies = op;
    return claim;
}

Claim inverting(Claim claim)
{
    claim.inverts = true;
    return claim;
}

Relation last_relation(const Writer *w)
{
    const Claims *claims = &w->step->claims;
    return claims->items[claims->count - 1].relation;
}
