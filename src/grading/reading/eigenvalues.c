/* An answer such as `λ_0 = 0, y_0 = 1, λ_n = n^2, y_n = cos nx, n = 1, 2, ...`. */
#include "base/ascii.h"
#include "formula/lexicon.h"
#include "grading/reading/clauses.h"
#include "notation/dots.h"

static const char INDICES[] = "n k m j";

/* NULL unless it is a single digit. */
static const char *past_digit(const char *at, int *value)
{
    at = after_spaces(at);
    *value = *at - '0';
    return is_digit(*at) && !is_digit(at[1]) ? after_spaces(at + 1) : NULL;
}

/* Past the first of some spellings that comes next, or NULL. */
static const char *past_any(const char *at, const char *const *spellings)
{
    for (; *spellings; spellings++)
        if (strncmp(at, *spellings, strlen(*spellings)) == 0)
            return after_spaces(at + strlen(*spellings));
    return NULL;
}

/* range: index "∈ ℕ" | index "≥" digit | index "=" digit ("," digit)+ ("," dots)?
 * Returns its end, or NULL. Books differ on where ℕ starts, so that gives no range. */
static const char *past_range(const char *at, IndexRange *range)
{
    static const char *const NATURAL[] = {"∈ ℕ", "∈ℕ", "\\in \\mathbb{N}", "\\in\\mathbb{N}", NULL};
    static const char *const AT_LEAST[] = {"≥", ">=", "\\geq", "\\ge", NULL};
    if (!is_among(at, 1, INDICES))
        return NULL;
    at = after_spaces(at + 1);
    const char *natural = past_any(at, NATURAL), *least = past_any(at, AT_LEAST);
    *range = (IndexRange){.step = !natural};
    if (natural)
        return strchr(",;).", *natural) ? natural : NULL;
    if (least)
        return past_digit(least, &range->first);
    at = *at == '=' ? past_digit(at + 1, &range->first) : NULL;
    int count = 1, next;
    for (; at && *at == ',' && past_digit(at + 1, &next); count++) {
        range->step = count == 1 ? next - range->first : range->step;
        at = next == range->first + count * range->step ? past_digit(at + 1, &next) : NULL;
    }
    if (!at || count < 2 || range->step < 1)
        return NULL;
    const char *dots = past_dots(after_spaces(at + (*at == ',')));
    return dots ? dots : at;
}

/* Where the comma, the bracket or the word starts that leads up to an offset. */
static size_t start_of_lead(const char *chars, size_t at)
{
    for (size_t word = at; at > 0; word = at) {
        while (word > 0 && is_letter(chars[word - 1]))
            word--;
        if (word == at ? !strchr(" ,;(", chars[at - 1])
                       : !is_among(chars + word, at - word, "for For with where für para pour"))
            break;
        at = word - (word == at);
    }
    return at;
}

/* The text with spaces in the place of the index's range. */
static const Text *without_range(const Grader *grader, const Text *typed, IndexRange *range)
{
    Text *text = arena_copy(grader->arena, typed, sizeof *text);
    char *chars = arena_string(grader->arena, typed->chars, typed->length);
    text->chars = chars;
    for (size_t at = 0; at < typed->length; at++) {
        IndexRange own;
        const char *end = at == 0 || strchr(" ,;(", chars[at - 1]) ? past_range(chars + at, &own) : NULL;
        if (!end)
            continue;
        if (range->step && (range->step != own.step || range->first != own.first))
            work_refuse(grader->work, text_span(typed, at, (size_t)(end - chars)), NULL,
                        "the index has two ranges");
        *range = own;
        size_t start = start_of_lead(chars, at);
        work_spend(grader->work, (int64_t)(at - start));
        end += *end == ')' && memchr(chars + start, '(', at - start);
        end += start == 0 ? strspn(end, " ,;:") : 0;
        memset(chars + start, ' ', (size_t)(end - chars) - start);
        at = (size_t)(end - chars) - 1;
    }
    return text;
}

/* NULL if it has none. */
static const char *index_in(const Scope *scope, const Expr *formula)
{
    Strings names = free_names(scope, formula);
    EACH (name, names)
        if (is_one_of(*name, INDICES))
            return *name;
    return NULL;
}

static const char *subscript_of(const char *name)
{
    return name ? name + name_stem_length(name) : "";
}

/* The last eigenvalue with the function's subscript; or else the last with its index, or with none as it has.
 */
static GivenEigenspace *owner_of(GivenEigenvalues *given, const char *name, const char *index)
{
    GivenEigenspace *owner = given->spaces.items + given->spaces.count - 1;
    EACH (space, given->spaces)
        owner = same_string(space->index, index) ? space : owner;
    EACH (space, given->spaces)
        owner = *subscript_of(name) && same_string(space->subscript, subscript_of(name)) ? space : owner;
    return owner;
}

static bool have_one_stem(const char *name, const char *other)
{
    size_t stem = name_stem_length(name);
    return stem == name_stem_length(other) && strncmp(name, other, stem) == 0;
}

/* Whether the name is one that an eigenfunction may have. μ = 2 gives none. */
static bool names_function(const Grader *grader, const char *name)
{
    return have_one_stem(name, grader->y->text) ||
           is_among(name, name_stem_length(name), "y z u v X Y phi psi");
}

static void add_clause(const Grader *grader, GivenEigenvalues *given, const Relation *clause)
{
    const Scope *scope = &grader->problem->scope;
    const Expr *formula = clause->sides.items[clause->sides.count - 1];
    const char *name = clause->sides.count > 1 ? bare_name(clause->sides.items[0])->text : NULL;
    const char *index = index_in(scope, formula);
    bool varies = expr_mentions(formula, grader->x->text);
    bool plain = clause->kind == RELATION_EQUAL && (name || clause->sides.count == 1);
    bool is_value = name ? have_one_stem(name, grader->goal->eigenvalues->letter->text) : !varies;
    if (plain && is_value && !varies && free_names(scope, formula).count == (index != NULL)) {
        PUSH(grader->arena, given->spaces, (GivenEigenspace){{formula}, index, subscript_of(name)});
        return;
    }
    if (!plain || is_value || !given->spaces.count || (!varies && (index || !names_function(grader, name))))
        work_refuse(grader->work, clause->span, NULL,
                    "this is no eigenvalue, nor an eigenfunction after one");
    /* That of sin(√λ x) is the eigenvalue before it. */
    bool follows = expr_mentions(formula, grader->goal->eigenvalues->letter->text);
    GivenEigenspace *last = &given->spaces.items[given->spaces.count - 1];
    GivenEigenspace *owner = owner_of(given, name, follows ? last->index : index);
    PUSH(grader->arena, owner->space.functions, formula);
}

GivenEigenvalues read_eigenvalues(const Grader *grader, const Text *typed)
{
    GivenEigenvalues given = {0};
    const Text *text = without_range(grader, typed, &given.range);
    Vocabulary vocabulary = vocabulary_for(grader, text);
    Relations clauses = read_relations(grader->work, text, &vocabulary);
    if (clauses.count > MOST_CLAUSES)
        work_refuse(grader->work, typed->span, NULL, "this answer is past the limit of %d formulas",
                    MOST_CLAUSES);
    EACH (clause, clauses)
        add_clause(grader, &given, clause);
    return given;
}
