#include "papers/placeholder.h"

#include "calculus/evaluate.h"
#include "number/form.h"

enum { LONGEST_PLACEHOLDER = 40, LONGEST_NEAR_HOLE = 200, FENCE = 2 };

/* `a << b and c >> d` is no hole, but `<< m >>` and `<<2 m>>` are. */
static bool is_hole(const Text *text, Hole hole)
{
    const char *inside = text->chars + hole.from + FENCE;
    size_t length = hole.to - FENCE - hole.from - FENCE;
    size_t lead = strspn(inside, " "), word = strcspn(inside + lead, " >");
    bool single = lead + word + strspn(inside + lead + word, " ") == length;
    return word && length <= LONGEST_PLACEHOLDER && (single || (lead == 0 && inside[length - 1] != ' '));
}

/* Anything between << and >> on one line. */
static Hole next_fenced(const Text *text, size_t from)
{
    for (const char *open = text->chars ? strstr(text->chars + from, "<<") : NULL; open;
         open = strstr(open + 1, "<<")) {
        size_t length = strcspn(open + FENCE, "<>$\n"), start = (size_t)(open - text->chars);
        if (strncmp(open + FENCE + length, ">>", FENCE) == 0)
            return (Hole){start, start + FENCE + length + FENCE};
    }
    return (Hole){0};
}

Hole next_hole(const Text *text, size_t from)
{
    Hole hole = next_fenced(text, from);
    while (hole.to && !is_hole(text, hole))
        hole = next_fenced(text, hole.to);
    return hole;
}

typedef struct {
    Work work;
    const Letters *letters;
    const Text *text;
    Hole hole;
    const char *name;
} Trial;

static Text inside_of(Arena *arena, const Text *text, Hole hole)
{
    return text_slice(arena, text, hole.from + FENCE, hole.to - FENCE);
}

static bool succeeds(Trial *trial, void (*task)(void *data))
{
    return work_attempt_quietly(&trial->work, task, trial, NULL);
}

static void try_name(void *data)
{
    Trial *trial = data;
    Text typed = inside_of(trial->work.arena, trial->text, trial->hole);
    trial->name = read_declared_name(&trial->work, &typed);
}

static _Noreturn void refuse_unknown(Work *work, const Letters *letters, Span span)
{
    Buffer known = {work->arena};
    EACH (parameter, letters->parameters)
        buffer_format(&known, "%s<<%s>>", known.length ? ", " : "", parameter->letter->name.chars);
    work_refuse(work, span,
                arena_format(work->arena, "Use one of %s, or a formula in them.", buffer_string(&known)),
                "`%s` names no letter of `vary`", span_quote(work->arena, span));
}

/* The first name in the formula that is not among the names, or NULL. */
static const Expr *stranger_in(const Expr *formula, Strings names)
{
    const Expr *found = formula->kind == EXPR_NAME && !strings_hold(names, formula->text) ? formula : NULL;
    for (int i = 0; !found && i < formula->count; i++)
        found = stranger_in(formula->parts[i], names);
    return found;
}

/* The letters are numbers, so m' would print as 0. */
static void refuse_calculus(Work *work, const Expr *formula)
{
    if (formula->kind == EXPR_DERIVATIVE || formula->kind == EXPR_INTEGRAL)
        work_refuse(work, work->place, NULL, "a placeholder takes no derivative or integral");
    for (int i = 0; i < formula->count; i++)
        refuse_calculus(work, formula->parts[i]);
}

const Expr *hole_read(Work *work, const Letters *letters, const Text *text, Hole hole)
{
    Vocabulary vocabulary = {"", ""};
    EACH (parameter, letters->parameters)
        PUSH(work->arena, vocabulary.letters, parameter->name);
    Trial trial = {{work->arena}, letters, text, hole};
    if (succeeds(&trial, try_name) && strings_hold(vocabulary.letters, trial.name))
        return expr_name(work->arena, trial.name);
    work->place = text_span(text, hole.from, hole.to);
    Text typed = inside_of(work->arena, text, hole);
    const Expr *formula = read_expression(work, &typed, &vocabulary);
    refuse_calculus(work, formula);
    const Expr *stranger = stranger_in(formula, vocabulary.letters);
    /* With no letter at all, <<e>> is more likely a slip than the constant. */
    if (stranger || !stranger_in(formula, (Strings){0}))
        refuse_unknown(work, letters,
                       stranger && stranger->span && !trial.name ? *stranger->span : work->place);
    return formula;
}

/* Every part is looked at, as the roots of two negative numbers have a real product. */
static Scalar checked_value(const Scope *values, const Expr *formula)
{
    Field *field = values->field;
    bool from_reals = formula->count > 0;
    for (int i = 0; i < formula->count; i++)
        from_reals &= scalar_is_real(field, checked_value(values, formula->parts[i]));
    Scalar value = evaluate_constant(values, formula);
    if (from_reals && !scalar_is_real(field, value))
        work_refuse(field->work, formula->span ? *formula->span : (Span){0}, NULL,
                    "this is not a real number");
    return value;
}

static bool has_decimal(const Expr *formula)
{
    bool found = formula->kind == EXPR_NUMBER && strchr(formula->text, '.');
    for (int i = 0; i < formula->count; i++)
        found |= has_decimal(formula->parts[i]);
    return found;
}

const Expr *hole_value(const Scope *values, const Expr *formula)
{
    Field *field = values->field;
    if (formula->kind == EXPR_NAME)
        return scalar_form(field, scope_find(values, formula->text)->constant);
    bool decimals = field->decimals;
    field->decimals |= has_decimal(formula);
    const Expr *value = scalar_form(field, checked_value(values, formula));
    field->decimals = decimals;
    return value;
}

static void try_formula(void *data)
{
    Trial *trial = data;
    hole_read(&trial->work, trial->letters, trial->text, trial->hole);
}

void warn_of_near_holes(Arena *scratch, Faults *faults, const Letters *letters, const Text *text)
{
    Arena before = *scratch;
    for (Hole hole = next_fenced(text, 0); hole.to; hole = next_fenced(text, hole.to)) {
        Trial trial = {{scratch}, letters, text, hole};
        bool near =
            !is_hole(text, hole) && hole.to - hole.from <= LONGEST_NEAR_HOLE && succeeds(&trial, try_formula);
        arena_rewind(scratch, &before);
        if (!near)
            continue;
        fault_mend(
            faults,
            fault_add(faults, FAULT_WARNING, text_span(text, hole.from, hole.to), "this prints as it is"),
            "For its value, write it in at most %d characters, with no space after << or before >>.",
            LONGEST_PLACEHOLDER);
        return;
    }
}
