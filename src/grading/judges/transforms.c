/* The verdict on a Laplace transform. */
#include "grading/judges/judges.h"
#include "number/approximate.h"

#include <math.h>

/* Decimals of two digits can move a transform by a few percent, and by more where its terms cancel. */
static bool may_be_rounded(Field *field, Transform reply, Transform right)
{
    static const int tenths[] = {37, 113};
    const double leeway = 0.1;
    for (int i = 0; i < COUNT_OF(tenths); i++) {
        Scalar point = scalar_ratio(field, tenths[i], 10);
        Scalar ours =
            scalar_mul(field, quasi_at(field, right.above, point), quasi_at(field, reply.below, point));
        Scalar theirs =
            scalar_mul(field, quasi_at(field, reply.above, point), quasi_at(field, right.below, point));
        if (fabs(scalar_to_double(field, theirs) - scalar_to_double(field, ours)) <=
            leeway * fabs(scalar_to_double(field, ours)))
            return true;
    }
    return false;
}

void judge_transform(const Grader *grader, const Reply *reply, Verdict *verdict)
{
    Field *field = grader->field;
    Transform given = *meaning_of(grader, reply).transform, right = *grader->right.transform;
    Strings names = free_names(&grader->scope, reply->value);
    if (transform_equal(field, given, right)) {
        verdict->finding = FOUND_RIGHT;
        return;
    }
    EACH (name, names)
        if (!expr_mentions(grader->goal->value, *name))
            work_refuse(grader->work, expr_span(reply->value), NULL, "`%s` is not a letter of this problem",
                        *name);
    bool rounded = has_decimal(reply->value) && may_be_rounded(field, given, right);
    verdict->finding = rounded ? FOUND_UNDECIDED : FOUND_WRONG;
    REASON(rounded ? "reason.decimals" : "reason.transform", 0, {0});
}
