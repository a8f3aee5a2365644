#include "calculus/elementary/names.h"

#include "formula/lexicon.h"

static const WaveRatio ratios[] = {
    {CALL_SIN, NULL, false, 1, 0},
    {CALL_COS, NULL, false, 0, 1},
    {CALL_TAN, NULL, false, 1, -1},
    {CALL_OTHER, "sec", false, 0, -1},
    {CALL_OTHER, "csc cosec cossec", false, -1, 0},
    {CALL_OTHER, "cot cotg cotan ctg", false, -1, 1},
    {CALL_SINH, NULL, true, 1, 0},
    {CALL_COSH, NULL, true, 0, 1},
    {CALL_TANH, NULL, true, 1, -1},
    {CALL_OTHER, "sech", true, 0, -1},
    {CALL_OTHER, "csch", true, -1, 0},
    {CALL_OTHER, "coth", true, -1, 1},
};

const WaveRatio *wave_ratio_of(const Expr *call)
{
    for (const WaveRatio *ratio = ratios; ratio < ratios + COUNT_OF(ratios); ratio++)
        if (ratio->function == call->function && (!ratio->names || is_one_of(call->text, ratio->names)))
            return ratio;
    return NULL;
}

const Expr *wave_ratio_form(Arena *arena, WaveRatio wanted, const Expr *angle)
{
    const WaveRatio *ratio = ratios;
    while (ratio->hyperbolic != wanted.hyperbolic || ratio->sines != wanted.sines ||
           ratio->cosines != wanted.cosines)
        ratio++;
    if (!ratio->names)
        return expr_call(arena, ratio->function, angle);
    return expr_named_call(arena, arena_string(arena, ratio->names, strcspn(ratio->names, " ")), angle);
}
