#include "question/verdicts.h"

const char *const finding_names[FINDING_COUNT] = {"right", "rounded", "undecided", "wrong", "unreadable"};

static bool opens_with_infinity(const char *chars, size_t length)
{
    static const char *const spellings[] = {"∞", "inf", "Inf", "oo", "\\inf"};
    for (; length && *chars == ' '; length--)
        chars++;
    for (int i = 0; i < COUNT_OF(spellings); i++)
        if (length >= strlen(spellings[i]) && memcmp(chars, spellings[i], strlen(spellings[i])) == 0)
            return true;
    return false;
}

/* Case, spaces, punctuation and \text do not count. Past ASCII, only the case of Latin-1's letters is folded.
 */
static const char *folded(Arena *arena, const char *chars, size_t length)
{
    Buffer out = {arena};
    for (size_t i = 0; i < length; i++) {
        unsigned char c = (unsigned char)chars[i];
        bool capital = (c >= 'A' && c <= 'Z') || (i > 0 && chars[i - 1] == '\xC3' && c >= 0x80 && c <= 0x9E);
        if (length - i >= strlen("\\text") && strncmp(chars + i, "\\text", strlen("\\text")) == 0)
            i += strlen("text");
        else if (length - i >= strlen("’") && strncmp(chars + i, "’", strlen("’")) == 0)
            i += strlen("’") - 1;
        else if (!strchr(" \t\r\n.,;:()-!'\"${}", c) ||
                 (c == '-' && opens_with_infinity(chars + i + 1, length - i - 1)))
            buffer_add_char(&out, (char)(capital ? c + 0x20 : c));
    }
    return buffer_string(&out);
}

static bool lists(Arena *arena, const Phrases *phrases, const char *prefix, const char *words,
                  const char *typed)
{
    const Phrase *phrase = phrases_find(phrases, arena_format(arena, "%s.%s", prefix, words), 0);
    for (const char *at = phrase ? phrase->text : ""; *at;) {
        size_t length = strcspn(at, ",");
        if (same_string(folded(arena, at, length), typed))
            return true;
        at += length + (at[length] == ',');
    }
    return false;
}

/* Which of a list of words the folded text is, or NULL. */
static const char *words_among(Arena *arena, const Phrases *phrases, const char *const *known,
                               const char *typed)
{
    const Phrases english = {.english = phrases->english};
    for (; known && *known; known++)
        if (lists(arena, phrases, "synonyms", *known, typed) ||
            lists(arena, phrases, "result", *known, typed) ||
            lists(arena, &english, "synonyms", *known, typed))
            return *known;
    return NULL;
}

const char *words_typed(Arena *arena, const Phrases *phrases, const char *const *known, const Text *typed)
{
    return words_among(arena, phrases, known, folded(arena, typed->chars, typed->length));
}

Verdict grade_text(Work *work, const Phrases *phrases, const Question *question, const Text *typed,
                   int digits)
{
    const Solved *solved = question->subject->solved;
    const char *plain = folded(work->arena, typed->chars, typed->length);
    /* "None" is a kind of damping too, so the words that suit the question come first. */
    const char *words = words_among(work->arena, phrases, question->answer->goal.suited_words, plain);
    return grade(work, solved, question->answer, typed,
                 words ? words : words_among(work->arena, phrases, solved->words, plain), digits);
}

void write_verdict(Buffer *out, const Formatter *formatter, const Verdict *verdict)
{
    Arena *arena = out->arena;
    Step finding = {arena_format(arena, "verdict.%s", finding_names[verdict->finding])};
    Step lead = {"verdict.mistake"};
    Steps steps = {0};
    PUSH(arena, steps, &finding);
    EACH (reason, verdict->reasons)
        PUSH(arena, steps, *reason);
    if (verdict->mistake) {
        PUSH(arena, steps, &lead);
        PUSH(arena, steps, mistake_step(arena, verdict->mistake));
    }
    write_steps(out, formatter, steps);
}

const char *in_plain_english(Arena *arena, const Question *question, Steps steps)
{
    const Formatter *own = &question->worked->formatter;
    const Phrases english = {.english = own->phrases->english};
    Formatter formatter = formatter_of(&english, &medium_plain, own->faults);
    Buffer out = {arena};
    write_steps(&out, &formatter, steps);
    while (out.length && out.chars[out.length - 1] == ' ')
        out.length--;
    return buffer_string(&out);
}

const char *verdict_reason(Arena *arena, const Question *question, const Verdict *verdict)
{
    const Fault *obstacle = &verdict->obstacle;
    if (verdict->finding == FOUND_UNREADABLE)
        return obstacle->mend ? obstacle->mend : "";
    if (verdict->finding == FOUND_UNDECIDED && obstacle->message)
        return arena_format(arena, "The obstacle: %s.", obstacle->message);
    Steps reasons = verdict->reasons;
    if (verdict->mistake)
        PUSH(arena, reasons, mistake_step(arena, verdict->mistake));
    return in_plain_english(arena, question, reasons);
}

/* The key is right all the same, as it prints our answer. But digits that the set demands must be there. */
static bool is_tolerated(const Question *question, const Verdict *verdict)
{
    return verdict->finding < FOUND_WRONG ||
           (verdict->nearly && !(verdict->rough && question->subject->drawn->settings->digits));
}

static void report_claim(Work *work, const Question *question, const Verdict *verdict)
{
    Arena *arena = work->arena;
    const Fault *obstacle = &verdict->obstacle;
    Span span = question->wording->answer.text.span;
    const char *why = verdict_reason(arena, question, verdict);
    Fault *fault;
    if (verdict->finding == FOUND_WRONG && is_tolerated(question, verdict)) {
        fault = fault_add(work->faults, FAULT_WARNING, span,
                          "this answer would be marked wrong, so odesheet's own is printed");
    } else if (verdict->finding == FOUND_WRONG) {
        fault = fault_add(work->faults, FAULT_INPUT, span, "this answer is wrong");
    } else if (verdict->finding == FOUND_UNREADABLE) {
        fault = fault_add(work->faults, FAULT_INPUT, obstacle->span, "this answer cannot be read: %s",
                          obstacle->message);
    } else {
        fault = fault_add(work->faults, FAULT_WARNING, span,
                          "this answer cannot be checked, so odesheet's own is printed");
    }
    fault_mend(work->faults, fault, "%s%sThe right answer: %s", why, *why ? "\n" : "",
               in_plain_english(arena, question, question->result));
}

typedef struct {
    Scope scope;
    const Expr *forms[2];
    bool same;
} Comparison;

static void compare_forms(void *data)
{
    Comparison *comparison = data;
    Scope *scope = &comparison->scope;
    for (int i = 0; i < 2; i++) {
        Strings names = free_names(scope, comparison->forms[i]);
        EACH (name, names)
            scope_bind(scope, *name, denote_constant(scalar_unknown(scope->field, *name)));
    }
    comparison->same = quasi_equal(scope->field, evaluate_components(scope, comparison->forms[0]),
                                   evaluate_components(scope, comparison->forms[1]));
}

/* Whether the reply gives a constant of our working another meaning, as c_1 e^(-x) does beside c_1 e^x. */
static bool reuses_constants(const Question *question, const Reply *reply)
{
    const Goal *goal = &question->answer->goal;
    if (!reply->value || !goal->value || (goal->kind != GOAL_FUNCTION && goal->kind != GOAL_SPAN) ||
        question->wording->solution.text.chars)
        return false;
    Comparison comparison = {question->subject->solved->scope, {goal->value, reply->value}};
    Strings ours = free_names(&comparison.scope, goal->value);
    bool shared = false;
    EACH (name, ours)
        shared = shared || expr_mentions(reply->value, *name);
    if (!shared)
        return false;
    work_attempt_quietly(comparison.scope.field->work, compare_forms, &comparison, NULL);
    return !comparison.same;
}

bool check_claim(Work *work, Question *question)
{
    const Text *claim = &question->wording->answer.text;
    if (!claim->chars)
        return true;
    const Subject *subject = question->subject;
    Verdict verdict = grade_text(work, question->worked->formatter.phrases, question, claim,
                                 subject->drawn->settings->digits);
    if (!verdict_accepts(&verdict)) {
        report_claim(work, question, &verdict);
        return is_tolerated(question, &verdict);
    }
    if (reuses_constants(question, &verdict.reply))
        return true;
    Steps result = result_with(work, subject->solved, question->answer, &verdict);
    question->result = result_explained(work->arena, subject->solved, result);
    return result.count > 0;
}
