#include "notation/ranges.h"

#include "notation/grammar/parser.h"

typedef struct {
    Parser parser;
    const Expr *range;
} Attempt;

static void parse(void *data)
{
    Attempt *attempt = data;
    attempt->range = parse_interval(&attempt->parser);
}

static const Expr *range_in_remark(const TokenRun *remark, const Vocabulary *vocabulary)
{
    Work *work = remark->work;
    if (run_find_letter(remark, vocabulary->variable) < 0)
        return NULL;
    Attempt attempt = {parser_start(remark, vocabulary, READING_FORMULA)};
    work_attempt_quietly(work, parse, &attempt, NULL);
    return attempt.range;
}

/* x > 0 and x < 1 */
static const Expr *joined(Arena *arena, const Expr *earlier, const Expr *later)
{
    bool rises = earlier->order & INTERVAL_FROM;
    Span span = *earlier->span;
    if (later->span->source == span.source && later->span->end > span.end)
        span.end = later->span->end;
    Expr *range = expr_new(arena, EXPR_INTERVAL, 2);
    range->parts[!rises] = earlier->parts[0];
    range->parts[rises] = later->parts[0];
    range->order = earlier->order | later->order;
    range->text = earlier->text;
    range->span = arena_copy(arena, &span, sizeof span);
    return range;
}

const Expr *range_with_remark(const Expr *range, const TokenRun *remark, const Vocabulary *vocabulary)
{
    const Expr *added = range_in_remark(remark, vocabulary);
    if (!range || !added || expr_same(range, added))
        return range ? range : added;
    if (!range->count || !added->count)
        return range->count ? range : added;
    if (!(range->order & added->order & (INTERVAL_FROM | INTERVAL_TO)))
        return joined(remark->work->arena, range, added);
    fault_report(remark->work->faults, FAULT_WARNING, run_whole_span(remark), "Give one range.",
                 "`%s` is passed over, as the range is `%s` already", run_whole_quote(remark),
                 span_quote(remark->work->arena, *range->span));
    return range;
}

const Expr *read_range(Work *work, const Text *text, const Vocabulary *vocabulary)
{
    Text *whole = arena_copy(work->arena, text, sizeof *text);
    const char *first = text->chars + strspn(text->chars, " $");
    if (strchr("([]", *first) && strpbrk(first, ",;") && !strpbrk(first, "<>"))
        *whole = text_named(work->arena, "answer",
                            arena_format(work->arena, "%s \\in %s", vocabulary->variable, first));
    TokenRun run = lex_translated(work, whole, vocabulary->letters);
    const Expr *range = run_is_empty(&run) ? NULL : range_in_remark(&run, vocabulary);
    if (!range)
        work_refuse(work, text->span,
                    arena_format(work->arena, "Write it like 0 < %s < 1, or (0, 1).", vocabulary->variable),
                    "this is no interval");
    return range;
}
