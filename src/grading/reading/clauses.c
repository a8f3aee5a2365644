#include "grading/reading/clauses.h"

#include "notation/dots.h"
#include "number/approximate.h"

#include <math.h>

typedef struct {
    const Grader *grader;
    TypedUnits units;
    Exprs sides; /* all that were typed, in order */
    Clauses clauses;
    bool gives_constants; /* their values are the answer, or working beside it */
    AnswerReading result;
} Sorting;

static Strings known_letters(const Grader *grader)
{
    Strings letters = {0};
    EACH (letter, grader->problem->letters)
        PUSH(grader->arena, letters, *letter);
    EACH (name, grader->problem->statement.vocabulary.letters)
        PUSH(grader->arena, letters, *name);
    return letters;
}

static Reply read_equations(const Grader *grader, const Text *typed)
{
    /* A system's unknowns may take the letter of a variable that the problem never writes. */
    bool unwritten = grader->goal->kind == GOAL_SYSTEM &&
                     !relation_mentions(&grader->problem->typed, grader->scope.variable);
    Text variable = unwritten ? (Text){0} : text_named(grader->arena, "variable", grader->scope.variable);
    Statement statement = read_statement(grader->work, typed, (Texts){0}, &variable, known_letters(grader));
    Reply reply = {.unknown = statement.vocabulary.unknown,
                   .vocabulary =
                       arena_copy(grader->arena, &statement.vocabulary, sizeof statement.vocabulary)};
    if (statement.equations.count && !wants_system(grader->goal))
        work_refuse(grader->work, typed->span, "Give one equation, and its conditions.", "this is a system");
    Relations equations =
        statement.equations.count ? statement.equations : (Relations){&statement.equation, 1};
    EACH (equation, equations)
        PUSH(grader->arena, reply.equations, *equation);
    EACH (condition, statement.conditions)
        PUSH(grader->arena, reply.equations, *condition);
    return reply;
}

/* A formula on the way to the last side, as in y = y_h + y_p = ..., T = 2π/ω = π or y = Ax + B = 2x. */
static bool is_working(const Grader *grader, const Expr *side, const Expr *last)
{
    if (grader->goal->kind == GOAL_NUMBER && expr_mentions(side, grader->x->text))
        return true;
    return free_names(&grader->scope, side).count > 0 &&
           (!expr_mentions(side, grader->x->text) || free_names(&grader->scope, last).count == 0);
}

/* Without a name before it, 2y = e^x is no working, but the answer. */
static void drop_working(const Grader *grader, Clause *clause)
{
    Exprs kept = {0};
    const Expr *last = clause->values.items[clause->values.count - 1];
    EACH (value, clause->values)
        if (*value == last || !clause->label.kind || !is_working(grader, *value, last))
            PUSH(grader->arena, kept, *value);
    clause->values = kept;
}

/* Where further numbers may follow, so may the answer in another form: 2 rad/s, 0.32 Hz. */
static bool may_follow_unnamed(const Grader *grader, const Clause *clause)
{
    EACH (further, grader->goal->further)
        if (further->suffices || expr_mentions(clause->values.items[0], grader->x->text))
            return true;
    return false;
}

/* c_1 = c_2 = 1 is a clause for each name. */
static void add_clauses(Sorting *sorting, Relation relation)
{
    const Grader *grader = sorting->grader;
    if (relation.kind != RELATION_EQUAL && relation.kind != RELATION_NEAR)
        work_refuse(grader->work, relation.span, "Write it with = or ≈.", "an inequality is not an answer");
    LIST(Label) labels = {0};
    Clause clause = {.approximate = relation.kind == RELATION_NEAR};
    EACH (typed, relation.sides) {
        PUSH(grader->arena, sorting->sides, *typed);
        const Expr *side = with_primed_constants(grader, *typed);
        bool last = typed == relation.sides.items + relation.sides.count - 1;
        bool may_name = last ? clause.values.count && !labels.count : !clause.values.count;
        Label label = may_name ? label_of(grader, side) : (Label){LABEL_NONE};
        if (label.kind)
            PUSH(grader->arena, labels, label);
        else
            PUSH(grader->arena, clause.values, side);
    }
    if (!labels.count && sorting->clauses.count && !may_follow_unnamed(grader, &clause))
        work_refuse(grader->work, relation.span, "Give one answer, and then any names in it, as in A = 2.",
                    "`%s` is a second answer", span_quote(grader->arena, relation.span));
    if (!labels.count)
        PUSH(grader->arena, labels, (Label){LABEL_NONE});
    EACH (label, labels) {
        clause.label = *label;
        if (label->kind != LABEL_FREE || labels.items[0].kind != LABEL_ASKED)
            PUSH(grader->arena, sorting->clauses, clause);
    }
    if (sorting->clauses.count > MOST_CLAUSES)
        work_refuse(grader->work, relation.span, "Use fewer.", "this answer is past the limit of %d names",
                    MOST_CLAUSES);
}

/* The kinds of quantity that the unit after a value may measure; all if it has none. */
static unsigned measures_of(const Sorting *sorting, const Expr *value)
{
    uint32_t from = expr_span(value).start, to = UINT32_MAX;
    EACH (side, sorting->sides)
        if (expr_span(*side).start > from && to == UINT32_MAX)
            to = expr_span(*side).start;
    EACH (unit, sorting->units)
        if (unit->span.start > from && unit->span.start < to)
            return unit->measures;
    return ~0U;
}

static bool may_measure(unsigned measures, Measure measure)
{
    return measure == MEASURE_ANY || measures & 1U << measure;
}

static bool is_near(const Grader *grader, const Expr *value, const Expr *other)
{
    Scalar size = evaluate_constant(&grader->scope, value);
    Scalar ratio = scalar_div(grader->field, size, evaluate_constant(&grader->scope, other));
    return fabs(scalar_to_double(grader->field, ratio) - 1) < 0.5;
}

/* A number with no name is taken for one that suffices if only that has its unit, or else if it is near. */
static const Further *unnamed_further(const Sorting *sorting, const Expr *value)
{
    const Grader *grader = sorting->grader;
    unsigned measures = measures_of(sorting, value);
    EACH (further, grader->goal->further)
        if (further->suffices && may_measure(measures, further->measure) &&
            (!may_measure(measures, grader->goal->measure) || is_near(grader, value, further->value)))
            return further;
    return NULL;
}

/* `further` is what the values are meant for, unless that is the answer proper. */
static void add_replies(Sorting *sorting, const Clause *clause, const Further *further)
{
    const Grader *grader = sorting->grader;
    EACH (value, clause->values)
        check_letters(grader, *value);
    bool unnamed = !further && clause->label.kind <= LABEL_FREE;
    EACH (value, clause->values) {
        work_spend(grader->work, sorting->sides.count);
        if (unnamed && (value == clause->values.items || measures_of(sorting, *value) != ~0U))
            further = unnamed_further(sorting, *value);
        bool last = value == clause->values.items + clause->values.count - 1;
        sorting->result.mismeasured |=
            !may_measure(measures_of(sorting, *value), further ? further->measure : grader->goal->measure);
        PUSH(grader->arena, sorting->result.replies,
             (Reply){.value = *value, further, .rounded = last && clause->approximate});
    }
}

static bool is_asked(const Clause *clause)
{
    return clause->label.kind == LABEL_ASKED || clause->label.kind == LABEL_NONE;
}

static bool suffices(const Clause *clause)
{
    return clause->label.kind == LABEL_FURTHER && clause->label.further->suffices;
}

static bool is_free(const Clause *clause)
{
    return clause->label.kind == LABEL_FREE && !clause->defines;
}

static bool is_aside(const Clause *clause)
{
    return clause->label.kind == LABEL_ASIDE && !clause->defines;
}

static Clauses clauses_that(const Sorting *sorting, bool (*holds)(const Clause *))
{
    Clauses found = {0};
    EACH (clause, sorting->clauses)
        if (holds(clause))
            PUSH(sorting->grader->arena, found, *clause);
    return found;
}

/* `A = 2` is no try at a function, but a piece of one. */
static bool could_answer(const Grader *grader, const Clause *clause)
{
    const Goal *goal = grader->goal;
    const char *variable = grader->x->text, *name = clause->label.typed->text;
    bool unknown = !name || name[0] == grader->y->text[0];
    return unknown || !goal->value || !expr_mentions(goal->value, variable) ||
           expr_mentions(clause->values.items[0], variable);
}

static _Noreturn void refuse_as_no_answer(const Sorting *sorting)
{
    const Grader *grader = sorting->grader;
    const Goal *goal = grader->goal;
    Work *work = grader->work;
    EACH (clause, sorting->clauses)
        if (goal->misfit && clause->label.kind == LABEL_FURTHER)
            work_refuse(work, work->place, goal->misfit_mend, "%s", goal->misfit);
    work_refuse(work, work->place, "Write the answer itself, and then any names in it.",
                "this gives values to names, but not what was asked for");
}

/* The clause that is the answer proper; one with no values where that is made of the constants. */
static Clause find_answer(Sorting *sorting)
{
    Clauses asked = clauses_that(sorting, is_asked), unnamed = clauses_that(sorting, is_free),
            sufficient = clauses_that(sorting, suffices), asides = clauses_that(sorting, is_aside);
    Exprs constants = values_of_constants(sorting->grader, asked.count ? unnamed : sorting->clauses);
    sorting->gives_constants = constants.count > 0;
    if (asked.count)
        return asked.items[0];
    sorting->result.constants = constants;
    if (constants.count)
        return (Clause){0};
    if (unnamed.count == 1 && could_answer(sorting->grader, unnamed.items))
        return unnamed.items[0];
    if (sufficient.count)
        return sufficient.items[0];
    if (asides.count != 1 || unnamed.count)
        refuse_as_no_answer(sorting);
    sorting->result.misnamed = asides.items[0].label.typed;
    asides.items[0].label.further = NULL;
    return asides.items[0];
}

/* The values of a definition need only agree with one another. */
static void add_other_clause(Sorting *sorting, const Clause *clause)
{
    const Grader *grader = sorting->grader;
    if (is_asked(clause) || (clause->label.further && (!clause->defines || suffices(clause)))) {
        add_replies(sorting, clause, clause->label.further);
    } else if (!clause->defines && !(sorting->gives_constants && is_free(clause))) {
        sorting->result.unchecked = clause->label.typed;
    } else if (clause->values.count > 1) {
        Further own = {clause->label.typed, exact_value(clause)};
        add_replies(sorting, clause, arena_copy(grader->arena, &own, sizeof own));
    }
}

/* An answer may go on from a prompt or from the working, and so open with a sign. */
static Relations read_clauses(const Grader *grader, const Text *typed)
{
    static const char *const OPENINGS[] = {"≈", "\\approx", "=>", "⇒", "∴", "="};
    enum { APPROXIMATE = 2 };
    size_t start = strspn(typed->chars, " ");
    int i = 0;
    while (i < COUNT_OF(OPENINGS) && strncmp(typed->chars + start, OPENINGS[i], strlen(OPENINGS[i])) != 0)
        i++;
    Text *rest = NEW(grader->arena, Text);
    *rest = i < COUNT_OF(OPENINGS)
                ? text_slice(grader->arena, typed, start + strlen(OPENINGS[i]), typed->length)
                : *typed;
    Vocabulary vocabulary = vocabulary_for(grader, rest);
    Relations relations = read_relations(grader->work, rest, &vocabulary);
    if (i < APPROXIMATE && relations.items[0].kind == RELATION_EQUAL)
        relations.items[0].kind = RELATION_NEAR;
    return relations;
}

/* The place of the unknown that a clause gives, as x = ... or x(t) = ... does; or -1. */
static int component_given(const Grader *grader, const Relation *clause)
{
    Strings unknowns = grader->problem->statement.vocabulary.unknowns;
    const Expr *name = bare_name(clause->sides.items[0]);
    for (int i = 0; i < unknowns.count && name->kind == EXPR_NAME && clause->sides.count > 1; i++)
        if (same_string(name->text, unknowns.items[i]))
            return i;
    return -1;
}

/* A clause for each unknown of a system becomes one for their vector. In a bold x = ..., the mark may have
 * been left out, so a first unknown that is given a vector stands for them all. */
static Relations with_components_joined(const Grader *grader, Relations clauses, Span span)
{
    Strings unknowns = grader->problem->statement.vocabulary.unknowns;
    Expr *vector = expr_new(grader->arena, EXPR_MATRIX, unknowns.count);
    memset(vector->parts, 0, sizeof *vector->parts * (size_t)unknowns.count);
    Relations joined = {0};
    PUSH(grader->arena, joined, relation_of(grader->arena, grader->y, vector));
    EACH (clause, clauses) {
        int place = component_given(grader, clause);
        const Expr *value = clause->sides.items[clause->sides.count - 1];
        if (place == 0 && expr_holds(value, EXPR_MATRIX))
            clause->sides.items[0] = grader->y;
        if (place < 0 || expr_holds(value, EXPR_MATRIX)) {
            PUSH(grader->arena, joined, *clause);
            continue;
        }
        if (vector->parts[place])
            work_refuse(grader->work, clause->span, "Give it one.", "`%s` is given two values",
                        unknowns.items[place]);
        vector->parts[place] = value;
        joined.items[0].kind = clause->kind > joined.items[0].kind ? clause->kind : joined.items[0].kind;
    }
    if (joined.count > clauses.count)
        return clauses;
    for (int i = 0; i < unknowns.count; i++)
        if (!vector->parts[i])
            work_refuse(grader->work, span, "Give each unknown, or the vector of them all.",
                        "this answer does not give `%s`", unknowns.items[i]);
    vector->order = 1;
    vector->span = arena_copy(grader->arena, &span, sizeof span);
    joined.items[0].span = span;
    return joined;
}

static void read_formulas(Sorting *sorting, const Text *typed)
{
    const Grader *grader = sorting->grader;
    Text text = grader->goal->terms ? without_dots(grader->arena, typed) : *typed;
    Relations relations = read_clauses(grader, arena_copy(grader->arena, &text, sizeof text));
    if (problem_size(grader->problem) && grader->goal->kind == GOAL_FUNCTION)
        relations = with_components_joined(grader, relations, typed->span);
    EACH (relation, relations)
        add_clauses(sorting, *relation);
    apply_definitions(grader, sorting->clauses);
    EACH (clause, sorting->clauses)
        drop_working(grader, clause);
    Clause answer = find_answer(sorting);
    EACH (constant, sorting->result.constants)
        check_letters(grader, *constant);
    if (answer.values.count)
        add_replies(sorting, &answer, answer.label.further);
    EACH (clause, sorting->clauses)
        if (clause->values.items != answer.values.items)
            add_other_clause(sorting, clause);
    sorting->result.restated = true;
    EACH (side, sorting->sides)
        sorting->result.restated &= !answer.values.count || *side != answer.values.items[0];
}

AnswerReading read_answer(const Grader *grader, const Text *typed, TypedUnits units)
{
    Sorting sorting = {grader, units};
    if (grader->goal->kind == GOAL_WORDS)
        work_refuse(grader->work, typed->span, grader->goal->misfit_mend, "%s", grader->goal->misfit);
    if (grader->goal->kind == GOAL_EQUATION || grader->goal->kind == GOAL_SYSTEM)
        PUSH(grader->arena, sorting.result.replies, read_equations(grader, typed));
    else if (grader->goal->kind == GOAL_SPECTRUM)
        PUSH(grader->arena, sorting.result.replies, (Reply){.equations = read_clauses(grader, typed)});
    else
        read_formulas(&sorting, typed);
    const Faults *warnings = grader->work->faults;
    if (warnings->list.count)
        sorting.result.doubt = fault_kept(grader->arena, warnings->list.items);
    return sorting.result;
}
