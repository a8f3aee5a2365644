#include "question/short_answer.h"

#include "base/ascii.h"
#include "calculus/evaluate.h"
#include "formula/print.h"
#include "notation/read.h"
#include "number/approximate.h"
#include "question/own_choices.h"
#include "question/verdicts.h"
#include "sets/own_choices.h"

enum { LONGEST_NUMBER = 40, FEWEST_ROUNDED_DIGITS = 3 };

/* Choices */

static unsigned choices_quoted(Arena *arena, const Question *question, const Text *typed)
{
    Formatter plain = formatter_of(question->worked->formatter.phrases, &medium_plain, NULL);
    for (int i = 0; i < question->own_choices.list.count; i++) {
        const OwnChoice *choice = &question->own_choices.list.items[i];
        Buffer shown = {arena};
        write_own_choice(&shown, &plain, question, choice);
        if (same_string(typed->chars, buffer_string(&shown)) ||
            same_string(typed->chars, choice->prose.text.chars))
            return 1U << i;
    }
    return 0;
}

static Finding mark_choices(Arena *arena, const Question *question, const Text *typed)
{
    static const char *const truths[] = {"true", "false", NULL};
    const Phrases *phrases = question->worked->formatter.phrases;
    const OwnChoices *choices = &question->own_choices;
    const char *truth = choices->true_false ? words_typed(arena, phrases, truths, typed) : NULL;
    unsigned named =
        letters_named(typed->chars, choices->list.count, phrases_find(phrases, "language.and", 0)->text);
    if (truth)
        named = truth == truths[0] ? 1 : 2;
    else if (!named)
        named = choices_quoted(arena, question, typed);
    return !named ? FOUND_UNREADABLE : named == right_letters(choices) ? FOUND_RIGHT : FOUND_WRONG;
}

/* Numbers */

typedef struct {
    Work work;
    const Question *question;
    Scope scope;
    Scalar value, tolerance;
    const Text *typed;
    Finding finding;
    NumericAnswer numeric;
} ShortNumber;

/* Before three digits, the mark that is not the language's own may part thousands. */
static bool has_doubtful_mark(const char *text, bool decimal_comma)
{
    const char *mark = strchr(text, decimal_comma ? '.' : ',');
    return mark && mark > text && strspn(mark + 1, "0123456789") == 3 &&
           strcspn(text, "123456789") < (size_t)(mark - text);
}

static const Expr *read_number(ShortNumber *number, const Text *text)
{
    if (has_doubtful_mark(text->chars, number->question->worked->formatter.style.decimal_comma))
        work_refuse(&number->work, text->span, NULL, "this can be read as thousands or as a decimal");
    return read_expression(&number->work, text, &(Vocabulary){"", ""});
}

/* 3, -2.5 or 3/4, in dollars or not: nothing that could as well be words, a list or a range. */
static bool is_just_a_number(const Text *text, bool decimal_comma)
{
    static const char *const fences[] = {"\\(", "\\)", "\\tfrac", "\\dfrac", "\\frac", "$", "{", "}", " "};
    char plain[LONGEST_NUMBER + 1] = {0};
    if (!text->length || text->length > LONGEST_NUMBER ||
        (*text->chars == '$') != (text->chars[text->length - 1] == '$'))
        return false;
    size_t length = 0;
    for (const char *at = text->chars; *at;) {
        int fence = 0;
        while (fence < COUNT_OF(fences) && strncmp(at, fences[fence], strlen(fences[fence])) != 0)
            fence++;
        if (fence == COUNT_OF(fences) ||
            (*at == ' ' && length && is_digit(plain[length - 1]) && is_digit(at[1])))
            plain[length++] = *at++;
        else
            at += strlen(fences[fence]);
    }
    const char *at =
        plain + (strncmp(plain, "−", strlen("−")) == 0 ? strlen("−") : *plain == '-' || *plain == '+');
    at += strspn(at, "0123456789");
    at += *at == '.' || *at == '/' || (*at == ',' && decimal_comma);
    return length && is_digit(plain[length - 1]) && !at[strspn(at, "0123456789")];
}

static Scalar size_of(Field *field, Scalar a)
{
    return scalar_sign(field, a) == SIGN_NEGATIVE ? scalar_negate(field, a) : a;
}

static bool is_less(Field *field, Scalar a, Scalar b)
{
    return scalar_sign(field, scalar_sub(field, a, b)) == SIGN_NEGATIVE;
}

static Scalar tolerance_of(Field *field, const char *typed, Scalar value)
{
    int whole, digits = 0, places = 0;
    const char *mark = strpbrk(typed, ".,");
    if (!mark && scalar_to_integer(value, &whole))
        return SCALAR_ZERO;
    for (const char *at = typed; *at; at++) {
        digits += is_digit(*at) && (digits || *at != '0');
        places += is_digit(*at) && mark && at > mark;
    }
    Scalar share = scalar_div(field, size_of(field, value), scalar_integer(1000));
    Scalar half = scalar_div(field, scalar_ratio(field, 1, 2), scalar_pow(field, scalar_integer(10), places));
    return mark && digits >= FEWEST_ROUNDED_DIGITS && is_less(field, share, half) ? half : share;
}

static void read_answer(ShortNumber *number)
{
    const Text *answer = &number->question->wording->answer.text;
    Field *field = field_new(&number->work);
    number->scope = scope_new(field, "");
    number->value = evaluate_constant(&number->scope, read_number(number, answer));
    number->tolerance = tolerance_of(field, answer->chars, number->value);
}

/* Runs the task if the author's answer is a number. Whatever is refused leaves the result as it stands. */
static void with_number(ShortNumber *number, void (*task)(void *data))
{
    const Question *question = number->question;
    const Text *answer = &question->wording->answer.text;
    if (!question->answer && answer->chars &&
        is_just_a_number(answer, question->worked->formatter.style.decimal_comma))
        work_attempt_quietly(&number->work, task, number, NULL);
}

static void mark_number(void *data)
{
    ShortNumber *number = data;
    read_answer(number);
    Field *field = number->scope.field;
    number->finding = FOUND_UNREADABLE;
    Scalar given = evaluate_constant(&number->scope, read_number(number, number->typed));
    if (scalar_holds(field, given) & HOLDS_VARIABLE || !scalar_is_real(field, given))
        return;
    Scalar error = size_of(field, scalar_sub(field, given, number->value));
    number->finding = scalar_is_zero(field, error)               ? FOUND_RIGHT
                      : is_less(field, number->tolerance, error) ? FOUND_WRONG
                                                                 : FOUND_ROUNDED;
}

Finding mark_short_answer(Arena *arena, const Question *question, const Text *typed)
{
    if (question->own_choices.list.count)
        return mark_choices(arena, question, typed);
    ShortNumber number = {{arena}, question, .typed = typed, .finding = FOUND_UNDECIDED};
    with_number(&number, mark_number);
    return number.finding;
}

static const char *decimal_of(Field *field, Scalar a)
{
    int whole;
    return scalar_to_integer(a, &whole)
               ? arena_format(field->arena, "%d", whole)
               : printed(field->arena, scalar_rounded(field, a, KEPT_DIGITS), PRINT_TEXT);
}

static void export_number(void *data)
{
    static const Step enter_whole = {"export.whole"}, enter_decimal = {"export.decimal", NUMERIC_DIGITS};
    ShortNumber *number = data;
    read_answer(number);
    Field *field = number->scope.field;
    Scalar value = number->value, margin = number->tolerance, place = scalar_ratio(field, 1, CANVAS_UNITS);
    bool exact = scalar_is_zero(field, margin);
    if (!exact && !is_sizeable(field, value, SMALLEST_NUMERIC))
        return;
    if (!exact && is_less(field, margin, place))
        margin = place;
    /* A drawn answer may happen to be whole, which the request must not give away. */
    number->numeric =
        (NumericAnswer){exact && !number->question->subject->drawn->varies ? &enter_whole : &enter_decimal,
                        NULL,
                        decimal_of(field, value),
                        decimal_of(field, number->tolerance),
                        decimal_of(field, scalar_sub(field, value, margin)),
                        decimal_of(field, scalar_add(field, value, margin))};
}

NumericAnswer short_numeric_answer(Arena *arena, const Question *question)
{
    ShortNumber number = {{arena}, question};
    with_number(&number, export_number);
    return number.numeric;
}
