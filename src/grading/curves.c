#include "grading/curves.h"

#include "calculus/elementary/value.h"
#include "grading/locus.h"
#include "grading/reading/stability.h"
#include "number/form.h"

#include <math.h>

enum { MOST_LINES = 30 };

typedef struct {
    const Text *typed;
    Relations lines;
    Loci loci;
    bool decimals;
    Verdict verdict;
} Trial;

static void add_locus(const Grader *grader, Trial *trial, const Expr *gap, Span span)
{
    /* The letters of `vary` have values for the author, and none for a student. */
    EACH (given, grader->problem->given) {
        const Denotation *value = scope_find(&grader->problem->scope, *given);
        if (value)
            gap = with_name_replaced(grader->arena, gap, *given, scalar_form(grader->field, value->constant));
    }
    Scope scope = problem_open_scope(grader->problem);
    Strings constants = free_names(&scope, gap);
    if (constants.count > 1 || expr_holds(gap, EXPR_DERIVATIVE) || expr_holds(gap, EXPR_AT))
        work_refuse(grader->work, span, "Write the solution as in y = C e^x, or as in x^2 + y^2 = C.",
                    "an answer to a first-order equation has at most one constant, and no derivative or "
                    "value at a point");
    Locus locus = {grader->field, gap, grader->goal->curves->place, constants.count};
    if (locus.free)
        locus.place.names[locus.place.count++] = constants.items[0];
    PUSH(grader->arena, trial->loci, locus);
}

static void add_loci(const Grader *grader, Trial *trial, Relations lines)
{
    EACH (line, lines) {
        Exprs sides = line->sides;
        if (trial->loci.count >= MOST_LINES)
            work_refuse(grader->work, line->span, NULL, "this is past the limit of %d solutions in an answer",
                        MOST_LINES);
        if (line->kind == RELATION_UNEQUAL || line->kind == RELATION_LESS || line->kind == RELATION_GREATER ||
            (sides.count == 1) == relation_mentions(line, grader->y->text))
            work_refuse(grader->work, line->span,
                        "Write each solution as an equation, with commas between them.",
                        "this is no equation for %s", grader->y->text);
        for (int i = sides.count > 1; i < sides.count; i++) {
            const Expr *gap =
                expr_minus(grader->arena, sides.count > 1 ? sides.items[0] : grader->y, sides.items[i]);
            trial->decimals |= has_decimal(gap);
            for (int minus = 0; minus < (expr_holds(gap, EXPR_PLUS_MINUS) ? 2 : 1); minus++)
                add_locus(grader, trial, with_sign(grader->arena, gap, minus), line->span);
        }
    }
}

static void read_loci(Grader *grader, void *data)
{
    Trial *trial = data;
    const Vocabulary *vocabulary = &grader->problem->statement.vocabulary;
    if (!trial->typed || grader->goal->curves->wanted != CURVES_EQUILIBRIA) {
        add_loci(grader, trial,
                 trial->typed ? read_relations(grader->work, trial->typed, vocabulary) : trial->lines);
        return;
    }
    SortedLists lists = split_by_stability(grader->arena, trial->typed);
    EACH (list, lists) {
        int first = trial->loci.count;
        add_loci(grader, trial, read_relations(grader->work, &list->values, vocabulary));
        for (int i = first; i < trial->loci.count; i++)
            trial->loci.items[i].stability = list->stability;
    }
}

static void name_mistake(const Grader *grader, const Locus *locus, Verdict *verdict)
{
    const Curves *curves = grader->goal->curves;
    EACH (misreading, curves->misreadings) {
        Findings findings = try_locus(*locus, curves, misreading->slope);
        if (!verdict->mistake && findings.met >= FEWEST_POINTS && findings.worst < LOCUS_TOLERANCE)
            verdict->mistake = misreading->mistake;
    }
}

static bool any_holds(const Trial *trial, const Curves *curves, const Expr *curve)
{
    EACH (locus, trial->loci)
        if (locus_holds_curve(*locus, curves, curve))
            return true;
    return false;
}

static bool is_special(const Locus *locus, const Curves *curves)
{
    EACH (curve, curves->special)
        if (!locus->free && !curves->anchored && locus_holds_curve(*locus, curves, *curve))
            return true;
    return false;
}

/* Ours has solutions in nearly all of a band where the reply has none. */
static bool misses_a_band(Grader *grader, uint64_t reached)
{
    const Curves *curves = grader->goal->curves;
    Trial own = {.lines = {curves->lines.items, curves->lines.count - curves->lost.count}};
    uint64_t wanted = 0;
    read_loci(grader, &own);
    EACH (locus, own.loci)
        wanted |= locus->free ? try_locus(*locus, curves, curves->slope).reached : 0;
    for (int band = 0; band < USUAL_BANDS; band++) {
        int missed = 0;
        for (int i = 0; i < BAND; i++)
            missed += (int)((wanted & ~reached) >> (band * BAND + i) & 1);
        if (missed >= BAND - 1)
            return true;
    }
    return false;
}

static void judge_generality(Grader *grader, Trial *trial, uint64_t reached)
{
    const Curves *curves = grader->goal->curves;
    Verdict *verdict = &trial->verdict;
    if (!reached) {
        REASON("reason.curves.constant", 0, {0});
        verdict->finding = FOUND_WRONG;
        return;
    }
    if (misses_a_band(grader, reached))
        REASON("reason.curves.side", 0, {"name", grader->y});
    EACH (curve, curves->special)
        if (!any_holds(trial, curves, *curve))
            REASON("reason.curves.lost", 0, {"name", grader->y}, {"value", *curve});
    verdict->nearly = verdict->reasons.count;
    verdict->finding = verdict->nearly ? FOUND_WRONG : FOUND_RIGHT;
    if (curves->more_lost && !verdict->nearly)
        REASON("remark.curves.lost", 0, {0});
}

static void refute(Grader *grader, Trial *trial, const char *reason, bool close)
{
    Verdict *verdict = &trial->verdict;
    bool unsure = close && trial->decimals;
    verdict->finding = unsure ? FOUND_UNDECIDED : FOUND_WRONG;
    REASON(unsure ? "reason.curves.decimals" : reason, 0, {0});
}

static bool has_other_branch(const Locus *locus)
{
    const double apart = 1e-4;
    Doubles heights = locus_crossings(locus, 1);
    EACH (height, heights)
        if (fabs(*height - locus->place.at[1]) > apart * (1 + fabs(*height)))
            return true;
    return false;
}

static bool any_meets_condition(const Trial *trial)
{
    EACH (locus, trial->loci)
        if (!locus->free && locus_holds(locus, LOCUS_TOLERANCE))
            return true;
    return false;
}

/* An implicit solution leaves the condition to pick its branch, but y = ±f(x) gives both as solutions. */
static void judge_branches(const Grader *grader, Trial *trial)
{
    Verdict *verdict = &trial->verdict;
    Exprs explicit = grader->goal->curves->branches;
    bool branched = false;
    EACH (locus, trial->loci) {
        verdict->nearly |= !expr_holds(locus->gap, EXPR_DEFINITE) && !locus_holds(locus, LOCUS_TOLERANCE);
        branched = branched || (explicit.count == 1 && has_other_branch(locus));
    }
    verdict->finding = verdict->nearly ? FOUND_WRONG : FOUND_RIGHT;
    if (verdict->nearly) {
        REASON("reason.curves.branch", 0, {0});
    } else if (branched) {
        REASON("remark.curves.branch", 0, {0});
        cite_in_reason(grader, verdict, "solution", relation_of(grader->arena, grader->y, explicit.items[0]));
    }
}

static void judge_solutions(Grader *grader, Trial *trial)
{
    const Curves *curves = grader->goal->curves;
    Verdict *verdict = &trial->verdict;
    uint64_t reached = 0;
    EACH (locus, trial->loci) {
        Findings findings = try_locus(*locus, curves, curves->slope);
        if (findings.worst >= LOCUS_TOLERANCE) {
            refute(grader, trial, "reason.curves.slope", findings.worst < LOCUS_ROUNDING);
            name_mistake(grader, locus, verdict);
        } else if (curves->anchored && !expr_holds(locus->gap, EXPR_DEFINITE) &&
                   (locus->free || !any_meets_condition(trial))) {
            refute(grader, trial, locus->free ? "reason.curves.free" : "reason.curves.condition",
                   !locus->free && locus_holds(locus, LOCUS_ROUNDING));
        } else if (findings.met < FEWEST_POINTS && !is_special(locus, curves)) {
            REASON("reason.curves.unmet", 0, {0});
        }
        if (verdict->reasons.count)
            return;
        reached |= locus->free ? findings.reached : 0;
    }
    if (curves->anchored)
        judge_branches(grader, trial);
    else
        judge_generality(grader, trial, reached);
}

/* One that was found as a decimal may be given to three digits. */
static bool names_equilibrium(Locus locus, const Equilibrium *e, double tolerance)
{
    const double three_digits = 0.005;
    locus.place.at[1] = e->at;
    return !locus.free && !expr_mentions(locus.gap, locus.place.names[0]) &&
           locus_holds(&locus, e->rounded ? fmax(tolerance, three_digits * fabs(e->at) / (1 + fabs(e->at)))
                                          : tolerance);
}

static bool is_beyond_search(const Locus *locus, const Curves *curves)
{
    Doubles values = locus_crossings(locus, 1);
    return curves->searched && (locus->free || (values.count && fabs(values.items[0]) >= curves->searched));
}

static bool has_spare_equilibrium(Grader *grader, Trial *trial)
{
    const Curves *curves = grader->goal->curves;
    Verdict *verdict = &trial->verdict;
    EACH (locus, trial->loci) {
        bool listed = false, close = false;
        EACH (e, curves->equilibria) {
            listed |= names_equilibrium(*locus, e, LOCUS_TOLERANCE);
            close |= names_equilibrium(*locus, e, LOCUS_ROUNDING);
        }
        if (listed)
            continue;
        if (is_beyond_search(locus, curves))
            REASON("reason.equilibria.beyond", 0, {0});
        else
            refute(grader, trial, "reason.equilibria.spare", close);
        return true;
    }
    return false;
}

static void judge_equilibria(Grader *grader, Trial *trial)
{
    const Curves *curves = grader->goal->curves;
    Verdict *verdict = &trial->verdict;
    if (has_spare_equilibrium(grader, trial))
        return;
    bool unsorted = false, rounded = false;
    EACH (e, curves->equilibria) {
        bool named = false, misjudged = false;
        EACH (locus, trial->loci) {
            if (!names_equilibrium(*locus, e, LOCUS_TOLERANCE))
                continue;
            named = true;
            unsorted |= locus->stability == STABILITY_COUNT && stability_of(e) != ISOLATED;
            misjudged |= locus->stability != STABILITY_COUNT && locus->stability != stability_of(e);
        }
        rounded |= e->rounded;
        if (!named || misjudged)
            REASON(named ? "reason.equilibria.stability" : "reason.curves.lost", 0, {"name", grader->y},
                   {"value", e->value});
    }
    verdict->nearly = unsorted && !verdict->reasons.count;
    if (verdict->nearly)
        REASON("reason.equilibria.unsorted", 0, {0});
    verdict->finding = verdict->reasons.count || !trial->loci.count ? FOUND_WRONG
                       : rounded                                    ? FOUND_ROUNDED
                                                                    : FOUND_RIGHT;
}

static void judge_loci(Grader *grader, void *data)
{
    (grader->goal->curves->wanted == CURVES_SOLUTIONS ? judge_solutions : judge_equilibria)(grader, data);
}

static Verdict verdict_of(Work *work, const Solved *solved, const Answer *answer, Trial trial)
{
    Grader grader = grader_of(work, solved, answer);
    Fault obstacle = {0};
    int64_t spent = work->spent;
    work->spent = 0;
    trial.verdict.finding = FOUND_UNDECIDED;
    if (answer->goal.curves->wanted == CURVES_PICTURE)
        add_reason(&grader, &trial.verdict, "reason.picture", 0, (Mention[]){{0}});
    else if (!grader_try(&grader, read_loci, &trial, &obstacle))
        trial.verdict = (Verdict){FOUND_UNREADABLE, .obstacle = obstacle};
    else if (!grader_try(&grader, judge_loci, &trial, &obstacle))
        trial.verdict = (Verdict){FOUND_UNDECIDED, .obstacle = obstacle};
    work->spent = spent;
    trial.verdict.restated = true;
    return trial.verdict;
}

/* In an answer asin(x) is read as a sin x, but programs write it for the arcsine. NULL if the text has
 * neither. */
static const Text *with_arcs(Arena *arena, const Text *typed)
{
    Buffer out = {arena};
    for (size_t i = 0; i < typed->length; i++) {
        const char *at = typed->chars + i;
        bool arc = typed->length - i > 4 && (!strncmp(at, "asin(", 5) || !strncmp(at, "acos(", 5));
        buffer_add_char(&out, *at);
        buffer_add(&out, arc ? "rc" : "");
    }
    Text text = text_named(arena, "answer", buffer_string(&out));
    return out.length > typed->length ? arena_copy(arena, &text, sizeof text) : NULL;
}

Verdict grade_curves(Work *work, const Solved *solved, const Answer *answer, const Text *typed,
                     const char *words)
{
    if (words && answer->goal.curves->wanted != CURVES_PICTURE)
        return (Verdict){same_string(words, answer->goal.words) ? FOUND_RIGHT : FOUND_WRONG,
                         .reply = {words}};
    Verdict verdict = verdict_of(work, solved, answer, (Trial){typed});
    const Text *other = verdict_accepts(&verdict) ? NULL : with_arcs(work->arena, typed);
    Verdict second = other ? verdict_of(work, solved, answer, (Trial){other}) : verdict;
    return second.finding < verdict.finding || (second.nearly && !verdict.nearly) ? second : verdict;
}

Verdict judge_curves(Work *work, const Solved *solved, const Answer *answer, Relations lines)
{
    return verdict_of(work, solved, answer, (Trial){.lines = lines});
}
