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

const Expr *range_in_remark(const TokenRun *remark, const Vocabulary *vocabulary)
{
    Work *work = remark->work;
    if (run_find_letter(remark, vocabulary->variable) < 0)
        return NULL;
    Attempt attempt = {parser_start(remark, vocabulary, READING_FORMULA)};
    work_attempt_quietly(work, parse, &attempt, NULL);
    return attempt.range;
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
