/* Reads what is to be transformed or inverted: a formula, with any name before it and any ℒ round it. */
#include "formula/lexicon.h"
#include "notation/grammar/parser.h"
#include "notation/laplace/laplace.h"
#include "notation/review/review.h"
#include "notation/statement.h"

/* What the sides of the first clause say. */
typedef struct {
    StatementForm form;
    TokenRun formula;
    int formulas;
    bool equated;                     /* a formula stands before an = */
    const char *function, *transform; /* their names, where typed */
    const char *time, *frequency;     /* and their variables */
} Subject;

static _Noreturn void refuse_other_form(const TokenRun *typed, StatementForm form)
{
    bool function = form == FORM_FUNCTION;
    work_refuse(typed->work, run_whole_span(typed),
                function ? "For its inverse, write `inverse:` (--ask inverse on the command line)."
                         : "Write it in s. For a transform, write `transform:` (--ask transform on the "
                           "command line).",
                function ? "`%s` is a transform already" : "`%s` is no transform in s",
                run_whole_quote(typed));
}

/* f, f(t) or F(s). A letter alone is a name only beside an =. */
static bool is_name(const TokenRun *side, bool equated)
{
    const char *name = letter_at(side, side->first);
    bool applied = lone_argument(side, side->first + 1) && side->end == side->first + 4;
    if (!name || is_one_of(name, "t s e pi") ||
        (!equated && is_among(name, name_stem_length(name), "u H U delta")))
        return false;
    return applied || (equated && side->end == side->first + 1);
}

static void take_name(Subject *subject, const TokenRun *side)
{
    const char *name = letter_at(side, side->first), *argument = lone_argument(side, side->first + 1);
    bool transform = argument ? is_one_of(argument, "s p") : subject->form == FORM_TRANSFORM && *name <= 'Z';
    *(transform ? &subject->transform : &subject->function) = name;
    if (argument)
        *(transform ? &subject->frequency : &subject->time) = argument;
}

static void take_side(Subject *subject, TokenRun side, bool named)
{
    bool wrapped =
        token_is(&side, side.first, TOKEN_TRANSFORM) && transformed_at(&side, side.first).end == side.end;
    Transformed inner = wrapped ? transformed_at(&side, side.first) : (Transformed){side};
    if (is_name(&inner.operand, named)) {
        take_name(subject, &inner.operand);
        return;
    }
    if (wrapped && (token_at(&side, side.first)->value < 0) != (subject->form == FORM_TRANSFORM))
        refuse_other_form(&inner.operand, subject->form);
    if (inner.variable)
        *(subject->form == FORM_FUNCTION ? &subject->time : &subject->frequency) = inner.variable;
    subject->formula = inner.operand;
    subject->formulas++;
}

/* The last side is the formula even where it could be a name, as in f(t) = a and f(t) = g(t). */
static void take_sides(Subject *subject, TokenRun *clause)
{
    mark_transforms(clause, NULL, IN_SUBJECT);
    int first = clause->first;
    for (int i = first; i < clause->end; i = token_past(clause, i))
        if (token_equates(token_at(clause, i))) {
            TokenRun side = run_part(clause, first, i);
            subject->equated |= !is_name(&side, true) && !token_is(&side, first, TOKEN_TRANSFORM);
            take_side(subject, side, true);
            first = i + 1;
        }
    TokenRun last = run_part(clause, first, clause->end);
    if (first > clause->first && !subject->formulas && !token_is(&last, first, TOKEN_TRANSFORM)) {
        subject->formula = last;
        subject->formulas = !run_is_empty(&last);
    } else if (first < clause->end) {
        take_side(subject, last, first > clause->first);
    }
}

/* ℒ{f(t)}, f(t) = ... has its formula in the second clause. */
static Subject subject_of(StatementForm form, TokenRuns *clauses)
{
    Subject subject = {form};
    take_sides(&subject, clauses->items);
    if (subject.formulas == 0 && clauses->count > 1) {
        *clauses = (TokenRuns){clauses->items + 1, clauses->count - 1, clauses->count - 1};
        take_sides(&subject, clauses->items);
    }
    if (subject.formulas == 0)
        work_refuse(clauses->items->work, run_whole_span(clauses->items),
                    "Write it out, as in f(t) = t e^t or F(s) = 1/s.", "this function has no formula");
    return subject;
}

static bool is_equation(const Subject *subject, TokenRuns clauses)
{
    for (int i = 1; i < clauses.count; i++)
        if (states_value(&clauses.items[i]))
            return true;
    return subject->equated || subject->formulas > 1 ||
           run_find_letter(&subject->formula, subject->function) >= 0;
}

/* The first of some letters that the formula holds, and that is no constant. */
static const char *first_held(const TokenRun *formula, const char *const *letters, Strings given)
{
    for (; *letters; letters++)
        if (run_find_letter(formula, *letters) >= 0 && !strings_hold(given, *letters))
            return *letters;
    return NULL;
}

static const char *find_time(const Subject *subject, const char *chosen, Strings given)
{
    static const char *const USUAL[] = {"t", "x", NULL}, *const FREQUENCY[] = {"s", NULL};
    static const char *const RARE[] = {"tau", "z", "y", "v", "w", "r", "theta", NULL};
    const TokenRun *formula = &subject->formula;
    const char *stated = subject->time ? subject->time : chosen;
    const char *time = stated ? stated : first_held(formula, USUAL, given);
    time = time ? time : variable_of_jumps(formula, &(Vocabulary){0}, given);
    if (!time && first_held(formula, FREQUENCY, given))
        refuse_other_form(formula, FORM_FUNCTION);
    time = time ? time : first_held(formula, RARE, given);
    return time ? time : "t";
}

/* A formula with letters but no s is more likely in another variable than a constant. */
static const char *find_frequency(const Subject *subject, const char *chosen, Strings given)
{
    static const char *const USUAL[] = {"s", "p", NULL}, *const OTHERS[] = {"t", "x", "z", "S", NULL};
    const TokenRun *formula = &subject->formula;
    const char *frequency = subject->frequency ? subject->frequency : first_held(formula, USUAL, given);
    if (!frequency && chosen && !is_one_of(chosen, "t x") && run_find_letter(formula, chosen) >= 0)
        frequency = chosen;
    if (run_find_letter(formula, "t") >= 0 || (!frequency && first_held(formula, OTHERS, given)))
        refuse_other_form(formula, FORM_TRANSFORM);
    return frequency ? frequency : "s";
}

/* The other one of f and F, if that is free. */
static const char *in_other_case(TokenRuns clauses, const char *name)
{
    char *other = arena_format(clauses.items->work->arena, "%s", name);
    *other ^= ' ';
    bool taken = is_one_of(other, "e i s t") || clauses_hold_letter(clauses, NULL, other);
    return name_stem_length(name) > 1 || taken ? NULL : other;
}

/* Both f and F must be free. */
static const char *name_function(const Subject *subject, TokenRuns clauses, const Vocabulary *vocabulary)
{
    const char *name = subject->function    ? subject->function
                       : subject->transform ? in_other_case(clauses, subject->transform)
                                            : NULL;
    for (const char *letters = "fghyqwz"; !name && *letters; letters++) {
        const char *free = free_letter(clauses, vocabulary, letters);
        const char *capital = in_other_case(clauses, free);
        name = capital && !strings_hold(vocabulary->letters, capital) ? free : NULL;
    }
    return name ? name : free_letter(clauses, vocabulary, "f");
}

static const Expr *parse_subject(Statement *statement, const TokenRun *formula, const char *name)
{
    Parser parser = parser_start(formula, &statement->vocabulary, READING_EQUATION);
    const Expr *value = parse_part(&parser, formula);
    statement->decimals |= parser.decimals;
    parser.at = formula->end;
    Expr *function = parser_node(&parser, EXPR_NAME, formula->first, NULL, NULL);
    Expr *variable = expr_copy(formula->work->arena, function);
    function->text = name;
    variable->text = statement->vocabulary.variable;
    statement->equation =
        relation_of(formula->work->arena, function_at(formula->work->arena, function, variable), value);
    statement->equation.span = *function->span;
    return value;
}

/* While a transform is read, its s is the variable. */
static void read_formula(Statement *statement, const Subject *subject, TokenRuns clauses,
                         const Translation *whole)
{
    Vocabulary *vocabulary = &statement->vocabulary;
    const char *name = vocabulary->unknown;
    if (subject->form == FORM_TRANSFORM) {
        const char *capital = subject->transform ? subject->transform : in_other_case(clauses, name);
        name = capital ? capital : free_letter(clauses, vocabulary, "FGHY");
        EACH (clause, clauses)
            show_dummies(clause);
    } else {
        mark_statement(vocabulary, clauses, IN_SUBJECT);
    }
    take_shorthands(statement, &clauses, whole->names);
    parse_subject(statement, clauses.items, name);
    review_statement(clauses, vocabulary, whole->from_program);
    Relations conditions = read_conditions(statement, take_functions(statement, clauses));
    if (conditions.count)
        work_refuse(clauses.items->work, conditions.items->span, "Leave it out.",
                    "a function that is given by its formula takes no condition");
}

Statement read_subject(Work *work, StatementForm form, const Text *text, Texts conditions,
                       const Text *variable, Strings given)
{
    if (form == FORM_EQUATION)
        return read_statement(work, text, conditions, variable, given);
    Translation whole = {.names = given};
    TokenRuns clauses = read_clauses(work, text, conditions, &whole, false);
    Subject subject = subject_of(form, &clauses);
    if (is_equation(&subject, clauses))
        return read_statement(work, text, conditions, variable, given);
    clauses.items[0] = subject.formula;
    EACH (clause, clauses)
        hide_dummies(clause);
    const char *chosen = chosen_variable(work, variable, &whole);
    Statement statement = {{.amplitudes = true, .steps = true}, .form = form};
    Vocabulary *vocabulary = &statement.vocabulary;
    list_letters(vocabulary, clauses, whole.names);
    if (form == FORM_TRANSFORM)
        vocabulary->variable = vocabulary->frequency = find_frequency(&subject, chosen, whole.names);
    else
        vocabulary->variable = find_time(&subject, chosen, whole.names);
    vocabulary->unknown = name_function(&subject, clauses, vocabulary);
    read_formula(&statement, &subject, clauses, &whole);
    const char *time = subject.time ? subject.time : chosen;
    if (form == FORM_TRANSFORM)
        vocabulary->variable =
            time && run_find_letter(clauses.items, time) < 0 && !is_one_of(time, "s p") ? time : "t";
    close_vocabulary(vocabulary, clauses);
    return statement;
}
