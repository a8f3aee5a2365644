/* Expressions mean what they mean in Jinja. What it would turn into nonsense, such as a list printed in
 * Python's notation, is a fault here. */
#include "base/suggest.h"
#include "markup/escape.h"
#include "template/filter.h"

#include <limits.h>

enum { MOST_NAMES_LISTED = 40, BYTES_IN_STEP = 16 };

static const char *const KINDS[] = {
    [VALUE_ABSENT] = "not defined", [VALUE_NONE] = "none",        [VALUE_BOOLEAN] = "true or false",
    [VALUE_INTEGER] = "a number",   [VALUE_STRING] = "a string",  [VALUE_RAW] = "a string",
    [VALUE_LIST] = "a list",        [VALUE_LAZY_LIST] = "a list", [VALUE_OBJECT] = "an object",
    [VALUE_VIEW] = "an object",     [VALUE_COMPUTED] = "unread",
};

static const struct {
    const char *field;
    void (*escape)(Buffer *out, const char *chars, size_t length);
} MARKUPS[] = {
    [MARKUP_LATEX] = {"latex", escape_latex},
    [MARKUP_HTML] = {"html", escape_xml},
};

void refuse_kind(Renderer *renderer, Span span, Value value, const char *needed)
{
    work_refuse(&renderer->work, span, NULL, "%s is %s, but %s is needed here",
                span_quote(renderer->work.arena, span), KINDS[value.kind], needed);
}

/* Points to the name that is nearest to `typed`, or else lists them. */
static const char *suggest_name(Arena *arena, const char *typed, Value object, const Binding *locals)
{
    Strings names = {0};
    for (; locals; locals = locals->outer)
        PUSH(arena, names, locals->name);
    for (int i = 0; value_is_object(object) && i < value_count(object); i++)
        PUSH(arena, names, value_name_at(object, i));
    Suggestion suggestion = {typed};
    Buffer list = {arena};
    for (int i = 0; i < names.count; i++) {
        if (same_string(names.items[i], typed))
            return "It is not always there, so ask first with \"is defined\", or use the filter default.";
        suggestion_offer(&suggestion, names.items[i]);
        if (i < MOST_NAMES_LISTED)
            buffer_format(&list, "%s%s", i ? ", " : "", names.items[i]);
    }
    if (suggestion.best)
        return arena_format(arena, "Did you mean %s?", suggestion.best);
    return names.count ? arena_format(arena, "The names here are %s.", buffer_string(&list)) : NULL;
}

static _Noreturn void refuse_field(Renderer *renderer, const Term *term, const char *name, Span span)
{
    Arena *arena = renderer->work.arena;
    Value object = term_value(renderer, term->left);
    if (!value_is_object(object))
        refuse_kind(renderer, term->left->span, object,
                    arena_format(arena, "an object with a field %s", name));
    work_refuse(&renderer->work, span, suggest_name(arena, name, object, NULL), "%s has no field %s",
                span_quote(arena, term->left->span), name);
}

static _Noreturn void refuse_absent(Renderer *renderer, const Term *term)
{
    Work *work = &renderer->work;
    Span span = term->span;
    if (term->kind == TERM_NAME)
        work_refuse(work, span,
                    suggest_name(work->arena, term->name, renderer->context, renderer->scope.locals),
                    "unknown name %s", term->name);
    if (term->kind == TERM_FIELD) {
        span.start = span.end - (uint32_t)strlen(term->name);
        refuse_field(renderer, term, term->name, span);
    }
    Value key = term->kind == TERM_SUBSCRIPT ? term_value(renderer, term->right) : value_absent();
    if (value_is_string(key))
        refuse_field(renderer, term, arena_string(work->arena, key.string.chars, key.string.length),
                     term->right->span);
    work_refuse(work, span, "Ask for its length first, or use the filter default.", "%s has no such item",
                span_quote(work->arena, term->left->span));
}

Value item_at(Renderer *renderer, Value list, int index)
{
    renderer_spend(renderer, 1);
    Value item = value_at(renderer->work.arena, list, index);
    if (item.kind == VALUE_ABSENT && list.kind == VALUE_LAZY_LIST)
        work_leave(&renderer->work);
    return item.kind == VALUE_ABSENT ? value_none() : item;
}

bool is_true(Value value)
{
    if (value.kind == VALUE_BOOLEAN)
        return value.boolean;
    if (value.kind == VALUE_INTEGER)
        return value.integer != 0;
    return value_is_string(value) ? value.string.length > 0 : value_count(value) > 0;
}

Value printed_form(Renderer *renderer, Value value, Span span)
{
    Arena *arena = renderer->work.arena;
    if (value_is_string(value))
        return value;
    if (value.kind == VALUE_BOOLEAN)
        return value_string(value.boolean ? "True" : "False");
    if (value.kind == VALUE_INTEGER) {
        Buffer digits = {arena};
        buffer_add_integer(&digits, value.integer);
        return value_string_bytes(digits.chars, digits.length);
    }
    const char *field = MARKUPS[renderer->rendering->markup].field;
    Value markup = value_get(arena, value, field);
    if (value_is_string(markup))
        return value_raw_bytes(markup.string.chars, markup.string.length);
    const char *mend = value_is_list(value) ? "Loop over it, or use the filter join." : "Ask first with if.";
    if (value_is_object(value))
        mend = arena_format(arena, "It has no field %s, so name one.", field);
    work_refuse(&renderer->work, span, mend, "%s is %s, which cannot be printed", span_quote(arena, span),
                KINDS[value.kind]);
}

void add_marked_up(Renderer *renderer, Buffer *out, Value string)
{
    if (string.kind == VALUE_RAW) {
        buffer_add_bytes(out, string.string.chars, string.string.length);
        return;
    }
    renderer_spend(renderer, string.string.length);
    MARKUPS[renderer->rendering->markup].escape(out, string.string.chars, string.string.length);
}

Value join_strings(Renderer *renderer, const Value *strings, int count)
{
    bool raw = false;
    for (int i = 0; i < count; i++)
        raw |= strings[i].kind == VALUE_RAW;
    Buffer out = {renderer->work.arena};
    for (int i = 0; i < count; i++) {
        renderer_spend(renderer, 1 + strings[i].string.length / BYTES_IN_STEP);
        if (raw)
            add_marked_up(renderer, &out, strings[i]);
        else
            buffer_add_bytes(&out, strings[i].string.chars, strings[i].string.length);
    }
    return raw ? value_raw_bytes(out.chars, out.length) : value_string_bytes(out.chars, out.length);
}

static bool is_number(Value value)
{
    return value.kind == VALUE_INTEGER || value.kind == VALUE_BOOLEAN;
}

/* Negative, zero or positive. Numbers go with numbers and strings with strings. */
static int compare(Renderer *renderer, const Term *term, Value a, Value b)
{
    if (is_number(a) && is_number(b)) {
        long long left = a.kind == VALUE_BOOLEAN ? a.boolean : a.integer;
        long long right = b.kind == VALUE_BOOLEAN ? b.boolean : b.integer;
        return (left > right) - (left < right);
    }
    if (!is_number(a) && !value_is_string(a))
        refuse_kind(renderer, term->left->span, a, "a number or a string");
    if (!value_is_string(a) || !value_is_string(b))
        refuse_kind(renderer, term->right->span, b, is_number(a) ? "a number" : "a string");
    size_t shorter = a.string.length < b.string.length ? a.string.length : b.string.length;
    renderer_spend(renderer, shorter / BYTES_IN_STEP);
    int order = memcmp(a.string.chars, b.string.chars, shorter);
    return order ? order : (a.string.length > shorter) - (b.string.length > shorter);
}

static bool are_equal(Renderer *renderer, const Term *term, Value a, Value b)
{
    if ((is_number(a) && is_number(b)) || (value_is_string(a) && value_is_string(b)))
        return compare(renderer, term, a, b) == 0;
    if (value_is_object(a) && value_is_object(b))
        work_refuse(&renderer->work, term->span, "Compare a field of each.", "objects cannot be compared");
    if (!value_is_list(a) || !value_is_list(b))
        return a.kind == b.kind;
    renderer_descend(renderer);
    bool equal = value_count(a) == value_count(b);
    for (int i = 0; equal && i < value_count(a); i++) {
        Value item = item_at(renderer, a, i);
        equal = are_equal(renderer, term, item, item_at(renderer, b, i));
    }
    renderer->depth--;
    return equal;
}

static Value field_named(Renderer *renderer, Value object, Value key)
{
    Arena *arena = renderer->work.arena;
    renderer_spend(renderer, key.string.length / BYTES_IN_STEP);
    return value_get(arena, object, arena_string(arena, key.string.chars, key.string.length));
}

static bool is_in(Renderer *renderer, const Term *term, Value part, Value whole)
{
    if (value_is_list(whole)) {
        for (int i = 0; i < value_count(whole); i++)
            if (are_equal(renderer, term, part, item_at(renderer, whole, i)))
                return true;
        return false;
    }
    if (!value_is_string(whole) && !value_is_object(whole))
        refuse_kind(renderer, term->right->span, whole, "a list, a string or an object");
    if (!value_is_string(part))
        refuse_kind(renderer, term->left->span, part, "a string");
    if (value_is_object(whole))
        return field_named(renderer, whole, part).kind != VALUE_ABSENT;
    for (size_t at = 0; at + part.string.length <= whole.string.length; at++) {
        if (compare(renderer, term, part, value_string_bytes(whole.string.chars + at, part.string.length)) ==
            0)
            return true;
        renderer_spend(renderer, 1);
    }
    return false;
}

static Value subscript(Renderer *renderer, const Term *term, Value whole, Value key)
{
    if (value_is_string(key))
        return field_named(renderer, whole, key);
    if (key.kind != VALUE_INTEGER)
        refuse_kind(renderer, term->right->span, key, "a number or a string");
    if (!value_is_list(whole))
        refuse_kind(renderer, term->left->span, whole, "a list");
    long long index = key.integer < 0 ? key.integer + value_count(whole) : key.integer;
    return index >= 0 && index < value_count(whole) ? item_at(renderer, whole, (int)index) : value_absent();
}

/* Division rounds down, as in Python. False on overflow and on division by zero. */
static bool calculate(long long *result, TermKind kind, long long a, long long b)
{
    if (kind == TERM_ADD)
        return !__builtin_add_overflow(a, b, result);
    if (kind == TERM_SUBTRACT)
        return !__builtin_sub_overflow(a, b, result);
    if (kind == TERM_MULTIPLY)
        return !__builtin_mul_overflow(a, b, result);
    if (b == 0 || (a == LLONG_MIN && b == -1))
        return false;
    bool rounded_up = a % b != 0 && (a < 0) != (b < 0);
    *result = kind == TERM_DIVIDE ? a / b - rounded_up : a % b + (rounded_up ? b : 0);
    return true;
}

static Value arithmetic(Renderer *renderer, const Term *term, Value a, Value b)
{
    if (a.kind != VALUE_INTEGER)
        refuse_kind(renderer, term->left->span, a, "a number");
    if (b.kind != VALUE_INTEGER)
        refuse_kind(renderer, term->right->span, b, "a number");
    long long result;
    if (!calculate(&result, term->kind, a.integer, b.integer))
        work_refuse(&renderer->work, term->span, NULL, "%s",
                    b.integer ? "this number is too large" : "this divides by zero");
    return value_integer(result);
}

static Value add(Renderer *renderer, const Term *term, Value a, Value b)
{
    if (value_is_string(a) && value_is_string(b))
        return join_strings(renderer, (Value[]){a, b}, 2);
    if (!value_is_list(a) || !value_is_list(b))
        return arithmetic(renderer, term, a, b);
    Value both = value_list(renderer->work.arena);
    for (int i = 0; i < value_count(a); i++)
        value_push(both, item_at(renderer, a, i));
    for (int i = 0; i < value_count(b); i++)
        value_push(both, item_at(renderer, b, i));
    return both;
}

OUT_OF_LINE static Value evaluate_infix(Renderer *renderer, const Term *term)
{
    Value a = term_value(renderer, term->left);
    if ((term->kind == TERM_AND && !is_true(a)) || (term->kind == TERM_OR && is_true(a)))
        return a;
    Value b = term_value(renderer, term->right);
    switch (term->kind) {
    case TERM_AND:
    case TERM_OR:
        return b;
    case TERM_SUBSCRIPT:
        return subscript(renderer, term, a, b);
    case TERM_EQUAL:
        return value_boolean(are_equal(renderer, term, a, b));
    case TERM_UNEQUAL:
        return value_boolean(!are_equal(renderer, term, a, b));
    case TERM_LESS:
        return value_boolean(compare(renderer, term, a, b) < 0);
    case TERM_AT_MOST:
        return value_boolean(compare(renderer, term, a, b) <= 0);
    case TERM_GREATER:
        return value_boolean(compare(renderer, term, a, b) > 0);
    case TERM_AT_LEAST:
        return value_boolean(compare(renderer, term, a, b) >= 0);
    case TERM_IN:
        return value_boolean(is_in(renderer, term, a, b));
    case TERM_JOIN:
        a = printed_form(renderer, a, term->left->span);
        return join_strings(renderer, (Value[]){a, printed_form(renderer, b, term->right->span)}, 2);
    case TERM_ADD:
        return add(renderer, term, a, b);
    default:
        return arithmetic(renderer, term, a, b);
    }
}

static Value field_of(Renderer *renderer, Value object, const Term *term)
{
    atomic_int *kept = (atomic_int *)&term->place;
    int guess = atomic_load_explicit(kept, memory_order_relaxed), place = guess;
    Value field = value_get_near(renderer->work.arena, object, term->name, &place);
    if (place != guess)
        atomic_store_explicit(kept, place, memory_order_relaxed);
    return field;
}

static Value look_up(Renderer *renderer, const Term *term)
{
    const Binding *local = renderer->scope.locals;
    int passed = 0;
    for (; local && !same_string(local->name, term->name); local = local->outer)
        passed++;
    renderer->work.spent += passed;
    return local ? local->value : field_of(renderer, renderer->context, term);
}

OUT_OF_LINE static Value evaluate_list(Renderer *renderer, const Term *term)
{
    Value list = value_list(renderer->work.arena);
    EACH (item, term->arguments)
        value_push(list, term_value(renderer, *item));
    return list;
}

static Value value_if_any(Renderer *renderer, const Term *term);

OUT_OF_LINE static Value evaluate_filter(Renderer *renderer, const Term *term)
{
    Call call = {renderer, term,
                 (term->filter->takes_absent ? value_if_any : term_value)(renderer, term->left)};
    for (int i = 0; i < term->arguments.count; i++)
        call.arguments[i] = term_value(renderer, term->arguments.items[i]);
    return term->filter->apply(&call);
}

/* Like term_value, but absent if the last step finds nothing: for a.b, b may be missing but a may not. */
static Value value_if_any(Renderer *renderer, const Term *term)
{
    renderer_spend(renderer, 1);
    switch (term->kind) {
    case TERM_CONSTANT:
        return term->constant;
    case TERM_NAME:
        return look_up(renderer, term);
    case TERM_FIELD:
        return field_of(renderer, term_value(renderer, term->left), term);
    case TERM_SUPER:
        return render_super(renderer, term->span);
    case TERM_LIST:
        return evaluate_list(renderer, term);
    case TERM_FILTER:
        return evaluate_filter(renderer, term);
    case TERM_CHOICE:
        return term_value(renderer,
                          is_true(term_value(renderer, term->condition)) ? term->left : term->right);
    case TERM_NOT:
        return value_boolean(!is_true(term_value(renderer, term->left)));
    default:
        return evaluate_infix(renderer, term);
    }
}

Value term_value(Renderer *renderer, const Term *term)
{
    Value value = value_if_any(renderer, term);
    if (value.kind == VALUE_ABSENT)
        refuse_absent(renderer, term);
    return value;
}
