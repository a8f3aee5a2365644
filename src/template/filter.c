#include "template/filter.h"

#include "base/suggest.h"
#include "base/utf8.h"
#include "markup/escape.h"
#include "template/scanner.h"

#include <limits.h>
#include <stdlib.h>
#include <unicase.h>

static _Noreturn void refuse_subject(const Call *call, const char *needed)
{
    refuse_kind(call->renderer, call->term->left->span, call->subject, needed);
}

static Value subject_string(const Call *call)
{
    Value string = printed_form(call->renderer, call->subject, call->term->left->span);
    renderer_spend(call->renderer, string.string.length);
    return string;
}

static int subject_count(const Call *call)
{
    if (!value_is_list(call->subject))
        refuse_subject(call, "a list");
    return value_count(call->subject);
}

static long long subject_integer(const Call *call)
{
    if (call->subject.kind != VALUE_INTEGER)
        refuse_subject(call, "a number");
    return call->subject.integer;
}

static Value apply_length(const Call *call)
{
    if (!value_is_string(call->subject))
        return value_integer(subject_count(call));
    Value string = subject_string(call);
    long long characters = 0;
    for (size_t at = 0; at < string.string.length; characters++)
        utf8_next(string.string.chars, string.string.length, &at);
    return value_integer(characters);
}

static Value apply_first(const Call *call)
{
    return subject_count(call) ? item_at(call->renderer, call->subject, 0) : value_absent();
}

static Value apply_last(const Call *call)
{
    int count = subject_count(call);
    return count ? item_at(call->renderer, call->subject, count - 1) : value_absent();
}

static Value apply_join(const Call *call)
{
    Renderer *renderer = call->renderer;
    Value separator = call->term->arguments.count
                          ? printed_form(renderer, call->arguments[0], call->term->arguments.items[0]->span)
                          : value_string("");
    LIST(Value) strings = {0};
    /* An empty piece of the separator's kind makes the result raw even where there is nothing to part. */
    Value nothing = separator;
    nothing.string.length = 0;
    for (int i = 0; i < subject_count(call); i++) {
        Value item = item_at(renderer, call->subject, i);
        if (item.kind == VALUE_NONE || value_is_list(item))
            refuse_subject(call, "a list of items that can be printed");
        PUSH(renderer->work.arena, strings, i ? separator : nothing);
        PUSH(renderer->work.arena, strings, printed_form(renderer, item, call->term->span));
    }
    return strings.count ? join_strings(renderer, strings.items, strings.count) : nothing;
}

static Value apply_default(const Call *call)
{
    if (call->subject.kind != VALUE_ABSENT && (is_true(call->subject) || !is_true(call->arguments[1])))
        return call->subject;
    return call->term->arguments.count ? call->arguments[0] : value_string("");
}

static Value apply_pdf(const Call *call)
{
    Value string = subject_string(call);
    Buffer out = {call->renderer->work.arena};
    escape_pdf(&out, string.string.chars, string.string.length);
    return value_raw_bytes(out.chars, out.length);
}

static Value apply_safe(const Call *call)
{
    Value string = printed_form(call->renderer, call->subject, call->term->left->span);
    string.kind = VALUE_RAW;
    return string;
}

static Value apply_trim(const Call *call)
{
    Value string = subject_string(call);
    while (string.string.length && is_space(string.string.chars[0])) {
        string.string.chars++;
        string.string.length--;
    }
    while (string.string.length && is_space(string.string.chars[string.string.length - 1]))
        string.string.length--;
    return string;
}

static Value change_case(const Call *call, bool upper)
{
    Value string = subject_string(call);
    if (string.kind == VALUE_RAW && call->renderer->rendering->markup == MARKUP_LATEX &&
        memchr(string.string.chars, '\\', string.string.length))
        work_refuse(&call->renderer->work, call->term->span, "Use \\MakeUppercase or \\MakeLowercase.",
                    "this would change the names of LaTeX commands");
    uint8_t *changed = (upper ? u8_toupper : u8_tolower)(
        (const uint8_t *)string.string.chars, string.string.length, NULL, NULL, NULL, &string.string.length);
    if (!changed)
        out_of_memory();
    string.string.chars =
        arena_string(call->renderer->work.arena, (const char *)changed, string.string.length);
    free(changed);
    return string;
}

static Value apply_upper(const Call *call)
{
    return change_case(call, true);
}

static Value apply_lower(const Call *call)
{
    return change_case(call, false);
}

static Value test_defined(const Call *call)
{
    return value_boolean(call->subject.kind != VALUE_ABSENT);
}

static Value test_undefined(const Call *call)
{
    return value_boolean(call->subject.kind == VALUE_ABSENT);
}

static Value test_none(const Call *call)
{
    return value_boolean(call->subject.kind == VALUE_NONE);
}

static Value test_string(const Call *call)
{
    return value_boolean(value_is_string(call->subject));
}

static Value test_odd(const Call *call)
{
    return value_boolean(subject_integer(call) % 2 != 0);
}

static Value test_even(const Call *call)
{
    return value_boolean(subject_integer(call) % 2 == 0);
}

static Value count_from(Arena *arena, void *start, int index)
{
    (void)arena;
    return value_integer(*(const long long *)start + index);
}

static Value call_range(const Call *call)
{
    long long start = 0, stop = subject_integer(call), count;
    if (call->term->arguments.count) {
        if (call->arguments[0].kind != VALUE_INTEGER)
            refuse_kind(call->renderer, call->term->arguments.items[0]->span, call->arguments[0], "a number");
        start = stop;
        stop = call->arguments[0].integer;
    }
    if (__builtin_sub_overflow(stop, start, &count) || count > INT_MAX)
        work_refuse(&call->renderer->work, call->term->span, NULL, "this range is too long");
    return value_lazy_list(count < 0 ? 0 : (int)count, count_from,
                           arena_copy(call->renderer->work.arena, &start, sizeof start));
}

static const Filter FILTERS[] = {
    {"default", FILTER_PIPED, apply_default, 2, .takes_absent = true},
    {"first", FILTER_PIPED, apply_first},
    {"join", FILTER_PIPED, apply_join, 1},
    {"last", FILTER_PIPED, apply_last},
    {"length", FILTER_PIPED, apply_length},
    {"lower", FILTER_PIPED, apply_lower},
    {"pdf", FILTER_PIPED, apply_pdf},
    {"safe", FILTER_PIPED, apply_safe},
    {"trim", FILTER_PIPED, apply_trim},
    {"upper", FILTER_PIPED, apply_upper},
    {"defined", FILTER_TEST, test_defined, .takes_absent = true},
    {"undefined", FILTER_TEST, test_undefined, .takes_absent = true},
    {"none", FILTER_TEST, test_none},
    {"string", FILTER_TEST, test_string},
    {"odd", FILTER_TEST, test_odd},
    {"even", FILTER_TEST, test_even},
    {"range", FILTER_FUNCTION, call_range, 1},
};

const Filter *filter_named(Work *work, Span span, FilterKind kind, const char *name)
{
    static const char *const nouns[] = {
        [FILTER_PIPED] = "filter", [FILTER_TEST] = "test", [FILTER_FUNCTION] = "function"};
    for (int i = 0; i < COUNT_OF(FILTERS); i++)
        if (FILTERS[i].kind == kind && same_string(FILTERS[i].name, name))
            return &FILTERS[i];
    Suggestion suggestion = {name};
    Buffer list = {work->arena};
    for (int i = 0; i < COUNT_OF(FILTERS); i++)
        if (FILTERS[i].kind == kind) {
            suggestion_offer(&suggestion, FILTERS[i].name);
            buffer_format(&list, "%s%s", list.length ? ", " : "", FILTERS[i].name);
        }
    work_refuse(work, span,
                suggestion.best ? arena_format(work->arena, "Did you mean %s?", suggestion.best)
                                : arena_format(work->arena, "Use one of these: %s.", buffer_string(&list)),
                "unknown %s %s", nouns[kind], name);
}
