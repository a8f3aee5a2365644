/* The eigenvalues and eigenfunctions of a boundary problem. A sequence can be indexed in many ways, so it is
 * compared by its first members. */
#include "grading/judges/judges.h"
#include "grading/reading.h"
#include "number/form.h"

/* So many members of each sequence must be found in the other answer, among so many of each of its own. */
enum { MEMBERS_SOUGHT = 6, MEMBERS_SEARCHED = 30 };

typedef struct {
    Scalar value;
    const Eigenspace *space;
    Scope scope; /* with its index and its value */
    bool sought;
} Member;

typedef LIST(Member) Members;

static void add_members(const Grader *grader, Members *members, const Eigenspace *space, const char *index,
                        IndexRange range)
{
    for (int i = 0; i < (index ? MEMBERS_SEARCHED : 1); i++) {
        Scope scope = grader->problem->scope;
        if (index)
            scope_bind(&scope, index, denote_constant(scalar_integer(range.first + i * range.step)));
        Scalar value = evaluate_constant(&scope, space->value);
        scope_bind(&scope, grader->goal->eigenvalues->letter->text, denote_constant(value));
        PUSH(grader->arena, *members, (Member){value, space, scope, i < MEMBERS_SOUGHT});
    }
}

static Members right_members(const Grader *grader)
{
    const Eigenvalues *right = grader->goal->eigenvalues;
    Members members = {0};
    EACH (space, right->spaces)
        add_members(grader, &members, space,
                    expr_mentions(space->value, right->index->text) ? right->index->text : NULL,
                    (IndexRange){1, 1});
    return members;
}

static bool has_value(Field *field, Members members, Scalar value)
{
    EACH (member, members)
        if (scalar_equal(field, member->value, value))
            return true;
    return false;
}

/* All the functions that are given for an eigenvalue, with each term that has a constant by itself. */
static Quasis functions_for(Field *field, Members members, Scalar value)
{
    Quasis functions = {0};
    EACH (member, members)
        for (int i = 0; i < member->space->functions.count && scalar_equal(field, member->value, value);
             i++) {
            Range range = range_of_tree(member->scope, member->space->functions.items[i]);
            if (range.reach == REACH_UNKNOWN)
                work_leave(field->work);
            PUSH(field->arena, functions, range.base);
            EACH (direction, range.directions)
                PUSH(field->arena, functions, *direction);
        }
    return functions;
}

static bool spans(Field *field, Members these, Members others, Scalar value)
{
    return !hull_lacks(field, hull_of(field, functions_for(field, these, value), (Quasis){0}),
                       functions_for(field, others, value));
}

typedef enum { FALSE_VALUE, MISSING_VALUE, FALSE_FUNCTION, MISSING_FUNCTION, FLAW_COUNT } Flaw;

/* The first eigenvalue that has the flaw, or NULL. */
static const Member *find_flaw(Field *field, Members given, Members right, Flaw flaw)
{
    bool missing = flaw == MISSING_VALUE || flaw == MISSING_FUNCTION;
    Members own = missing ? right : given, other = missing ? given : right;
    EACH (member, own)
        if (member->sought && !(flaw >= FALSE_FUNCTION ? spans(field, other, own, member->value)
                                                       : has_value(field, other, member->value)))
            return member;
    return NULL;
}

/* Returns the first flaw, or FLAW_COUNT. */
static Flaw judge_over(const Grader *grader, Members right, const GivenEigenvalues *reply, IndexRange range,
                       Verdict *verdict)
{
    static const char *const reasons[FLAW_COUNT] = {"reason.eigenvalue", "reason.eigenvalue.missing",
                                                    "reason.eigenfunction", "reason.eigenfunction.missing"};
    Members given = {0};
    EACH (own, reply->spaces)
        add_members(grader, &given, &own->space, own->index, range);
    for (Flaw flaw = 0; flaw < FLAW_COUNT; flaw++) {
        const Member *flawed = find_flaw(grader->field, given, right, flaw);
        if (!flawed)
            continue;
        *verdict = (Verdict){FOUND_WRONG, .nearly = flaw == MISSING_FUNCTION};
        REASON(reasons[flaw], 0, {"value", scalar_form(grader->field, flawed->value)});
        return flaw;
    }
    *verdict = (Verdict){FOUND_RIGHT};
    return FLAW_COUNT;
}

void judge_eigenfunctions(const Grader *grader, const Text *typed, Verdict *verdict)
{
    GivenEigenvalues reply = read_eigenvalues(grader, typed);
    Members right = right_members(grader);
    Flaw flaw =
        judge_over(grader, right, &reply, reply.range.step ? reply.range : (IndexRange){1, 1}, verdict);
    Verdict from_zero;
    if (!reply.range.step && flaw == MISSING_VALUE &&
        judge_over(grader, right, &reply, (IndexRange){0, 1}, &from_zero) > flaw)
        *verdict = from_zero;
    bool decimals = false;
    EACH (own, reply.spaces) {
        decimals |= has_decimal(own->space.value);
        EACH (function, own->space.functions)
            decimals |= has_decimal(*function);
    }
    if (decimals && verdict->finding == FOUND_WRONG && !verdict->nearly) {
        *verdict = (Verdict){FOUND_UNDECIDED};
        REASON("reason.decimals", 0, {0});
    }
}
