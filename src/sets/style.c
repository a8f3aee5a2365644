#include "sets/style.h"

#include "base/suggest.h"

/* In each list the first word is the default, and the others mean the opposite. */
static const char *const layout_words[] = {"normal", "compact", NULL};
static const char *const display_words[] = {"indented", "centred", "centered", NULL};
static const char *const bracket_words[] = {"needed", "always", NULL};
static const char *const matrix_words[] = {"square", "round", NULL};
static const char *const phase_words[] = {"positive", "signed", NULL};

static bool departs(SetReader *reader, const Node *node, const char *const words[])
{
    return take_word(reader, node, words, 0) > 0;
}

static bool take_brackets(SetReader *reader, const Node *node)
{
    bool always = false;
    return is_boolean(node, &always) ? always : departs(reader, node, bracket_words);
}

static bool take_black(SetReader *reader, const Fields *fields)
{
    const Node *british = fields->of[KEY_COLOUR], *american = fields->of[KEY_COLOR];
    const Node *node = british ? british : american;
    bool coloured = true;
    if (british && american)
        reader_refuse(reader, american->text.span, "Give one of them.", "`colour` and `color` are one key");
    if (!node || is_boolean(node, &coloured))
        return !coloured;
    return (node->kind == NODE_SCALAR && spells(node->text.chars, "black")) ||
           reader_refuse(reader, node->text.span, "For colours of your own, define them under `preamble`.",
                         "this must be true, false or black");
}

Style take_style(SetReader *reader, const Node *node)
{
    Fields fields = fields_of(reader->faults, node, LEVEL_STYLE);
    Style style = {0};
    style.compact = departs(reader, fields.of[KEY_LAYOUT], layout_words);
    style.centred = departs(reader, fields.of[KEY_DISPLAYS], display_words);
    style.bracketed = take_brackets(reader, fields.of[KEY_BRACKETS]);
    style.round_matrices = departs(reader, fields.of[KEY_MATRICES], matrix_words);
    style.signed_phase = departs(reader, fields.of[KEY_PHASE], phase_words);
    style.black = take_black(reader, &fields);
    take_formula(reader, fields.of[KEY_STEADY_STATE], &style.steady);
    take_formula(reader, fields.of[KEY_TRANSIENT], &style.transient);
    return style;
}
