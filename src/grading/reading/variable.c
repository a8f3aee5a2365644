/* A question that never writes its variable may be answered in x or in t. */
#include "formula/lexicon.h"
#include "grading/reading.h"
#include "notation/token.h"

static bool is_unwritten(const Statement *statement)
{
    return statement->form == FORM_EQUATION && statement->spelling != SPELLING_LEIBNIZ && !statement->range &&
           !statement_mentions(statement, statement->vocabulary.variable);
}

const char *other_variable(const Grader *grader)
{
    const Problem *problem = grader->problem;
    GoalKind kind = grader->goal->kind;
    const char *other = same_string(grader->x->text, "x") ? "t" : "x";
    bool varies = kind == GOAL_FUNCTION || kind == GOAL_SPAN || kind == GOAL_MATRIX || kind == GOAL_CURVES;
    bool taken = statement_mentions(&problem->statement, other) || scope_find(&problem->scope, other) ||
                 strings_hold(problem->statement.vocabulary.unknowns, other);
    return varies && !taken && is_one_of(grader->x->text, "x t") && is_unwritten(&problem->statement) ? other
                                                                                                      : NULL;
}

const Text *in_own_variable(const Grader *grader, const Text *typed, const char *other)
{
    TokenRun tokens = lex(grader->work, typed, grader->problem->statement.vocabulary.letters);
    if (run_find_letter(&tokens, other) < 0 || run_find_letter(&tokens, grader->x->text) >= 0)
        return NULL;
    Text *text = arena_copy(grader->arena, tokens.text, sizeof *text);
    char *chars = arena_string(grader->arena, text->chars, text->length);
    for (int i = tokens.first; i < tokens.end; i++)
        if (token_is_letter(&tokens, i, other)) {
            const Token *letter = token_at(&tokens, i);
            memset(chars + letter->from, ' ', letter->to - letter->from);
            chars[letter->from] = grader->x->text[0];
        }
    text->chars = chars;
    return text;
}
