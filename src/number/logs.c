#include "number/logs.h"

#include "number/term_form.h"

void note_log(Field *field, Scalar argument, Scalar value)
{
    if (is_gaussian(value) || is_single_term(value))
        return;
    EACH (log, field->tower->logs)
        if (same_form(log->argument, argument))
            return;
    PUSH(field->arena, field->tower->logs, (WholeLog){argument, value});
}

/* The sum with another in place of a generator. Terms with no natural power of it stay as they are. */
static Sum with_replaced(Field *field, Sum sum, int generator, Sum replacement)
{
    Sum result = {0};
    EACH (term, sum) {
        Power power = term_power(*term, generator);
        bool natural = power_is_whole(power) && power_top(power) > 0;
        Term rest = natural ? term_without(field, *term, generator) : *term;
        Sum product = {&rest, 1};
        for (int i = 0; natural && i < power_top(power); i++)
            product = sum_mul(field, product, replacement);
        result = sum_add(field, result, natural ? product : (Sum){term, 1});
    }
    return result;
}

Quotient quotient_in_whole_logs(Field *field, Quotient q)
{
    EACH (log, field->tower->logs) {
        Term first = quotient_of(log->value)->numerator.items[0];
        int prime_log = first.items[0].generator;
        if (!sum_mentions(q.numerator, prime_log) && !sum_mentions(q.denominator, prime_log))
            continue;
        Generator whole = {.kind = GENERATOR_WRITTEN, .argument = log->value};
        whole.form = expr_call(field->arena, CALL_LOG, rational_form(field, log->argument));
        /* ln 2 is itself plus a multiple of ln 10 - (ln 2 + ln 5), which is zero. */
        Scalar zero = scalar_sub(field, generator_value(field, tower_find(field, whole)), log->value);
        Scalar same =
            scalar_add(field, generator_value(field, prime_log), scalar_div(field, zero, first.coefficient));
        Sum above = with_replaced(field, q.numerator, prime_log, numerator_of(field, same));
        Sum below = with_replaced(field, q.denominator, prime_log, numerator_of(field, same));
        if (above.count + below.count < q.numerator.count + q.denominator.count)
            q = (Quotient){q.kind, above, below};
    }
    return q;
}
