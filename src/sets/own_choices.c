#include "sets/own_choices.h"

#include "base/ascii.h"
#include "sets/identity.h"

static const char *const true_false_words[] = {"true-false", "true/false", "true-or-false"};

/* "None of the above", in the built-in languages. */
static const char *const backward_words[] = {"the above", "of these",  "genannten",  "obigen",
                                             "ci-dessus", "précédent", "anteriores", "acima"};

bool states_own_choices(const Node *node)
{
    return node &&
           (node->kind == NODE_LIST || spells_any(node, true_false_words, COUNT_OF(true_false_words)));
}

static bool refers_to_others(const char *text)
{
    for (int i = 0; i < COUNT_OF(backward_words); i++)
        if (strstr(text, backward_words[i]))
            return true;
    return false;
}

static OwnChoice take_choice(SetReader *reader, const Node *node)
{
    OwnChoice choice = {{{""}}};
    if (node->kind == NODE_EMPTY)
        reader_refuse(reader, node->text.span, "Put a choice such as null in quotes.",
                      "this choice is empty");
    else if (take_line(reader, node, &choice.prose))
        choice.stays = refers_to_others(choice.prose.text.chars);
    return choice;
}

OwnChoices own_choices_read(SetReader *reader, const Node *node)
{
    OwnChoices choices = {.true_false = node->kind != NODE_LIST};
    if (choices.true_false) {
        choices.list.count = 2;
        choices.list.items = NEW_ARRAY(reader->arena, OwnChoice, 2);
    } else if (node->count < 2 || node->count > MOST_CHOICES) {
        reader_refuse(reader, node->text.span,
                      "To have odesheet write them, give their number: `choices: 4`.",
                      "a list has from 2 to %d choices", MOST_CHOICES);
    } else {
        check_commas(reader, node);
        for (int i = 0; i < node->count; i++)
            PUSH(reader->arena, choices.list, take_choice(reader, node->items[i]));
    }
    return choices;
}

static bool is_word(const char *at, const char *word)
{
    return *word && strncmp(at, word, strlen(word)) == 0 && at[strlen(word)] == ' ';
}

unsigned letters_named(const char *typed, int count, const char *conjunction)
{
    unsigned letters = 0;
    for (const char *at = typed; *at; at++) {
        int place = lower_case(*at) - 'a';
        if (letters && at[-1] == ' ' && (is_word(at, "and") || is_word(at, conjunction)))
            at = strchr(at, ' ');
        else if (place >= 0 && place < count && !(letters >> place & 1))
            letters |= 1U << place;
        else if (!strchr(" \t\r\n,;.&+()[]", *at))
            return 0;
    }
    return letters;
}

/* An answer gives letters, or else one choice in full. */
static unsigned take_right_ones(SetReader *reader, const Node *node, const OwnChoices *choices)
{
    Text text;
    if (!take_text(reader, node, &text))
        return 0;
    unsigned named = letters_named(text.chars, choices->list.count, ""), quoted = 0;
    for (int i = 0; i < choices->list.count; i++)
        if (same_string(choices->list.items[i].prose.text.chars, text.chars))
            quoted = 1U << i;
    if (named && quoted && named != quoted)
        reader_refuse(reader, text.span, "Write the letter in brackets, as in (B).",
                      "`%s` is the letter of one choice and the text of another", text.chars);
    else if (!named && !quoted)
        reader_refuse(
            reader, text.span, "Write one such as B, or several as [A, C]. Explain under `solution`.",
            "the answer must give letters of the choices, from A to %c", 'A' + choices->list.count - 1);
    return named | quoted;
}

static unsigned take_answer(SetReader *reader, const Node *node, const OwnChoices *choices)
{
    bool truth = false;
    if (choices->true_false)
        return take_boolean(reader, node, &truth) && truth ? 1 : 2;
    unsigned right = 0;
    Nodes items = items_of(reader, node);
    EACH (item, items)
        right |= take_right_ones(reader, *item, choices);
    return right;
}

OwnChoices own_choices_answered(SetReader *reader, const Fields *fields, Span span, OwnChoices choices)
{
    const Node *answer = fields->of[KEY_ANSWER];
    if (items_of(reader, answer).count == 0 && fields->complete)
        reader_refuse(reader, span,
                      choices.true_false ? "Add `answer: true` or `answer: false`."
                                         : "Add the letter of the right one, as in `answer: B`.",
                      "choices of your own need an `answer`");
    unsigned right = take_answer(reader, answer, &choices);
    choices.shuffled = true;
    take_boolean(reader, fields->of[KEY_SHUFFLE], &choices.shuffled);
    choices.shuffled &= !choices.true_false;
    choices.list.items =
        arena_copy(reader->arena, choices.list.items, (size_t)choices.list.count * sizeof(OwnChoice));
    for (int i = 0; i < choices.list.count; i++)
        choices.list.items[i].right = right >> i & 1;
    return choices;
}

const OwnChoice *own_choice_repeated(const OwnChoices *choices)
{
    EACH (choice, choices->list)
        for (const OwnChoice *earlier = choices->list.items; earlier < choice; earlier++)
            if (!choices->true_false && same_string(earlier->prose.text.chars, choice->prose.text.chars))
                return choice;
    return NULL;
}

uint64_t hash_own_choices(uint64_t hash, const OwnChoices *choices)
{
    EACH (choice, choices->list)
        hash = hash_squeezed(hash, &choice->prose.text);
    return hash;
}
