#include "base/ascii.h"
#include "base/suggest.h"
#include "cli/commands.h"
#include "solve/near_words.h"

#include <errno.h>
#include <inttypes.h>

#define WRONG(call, ...) fault_add((call)->faults, FAULT_CALL, (Span){0}, __VA_ARGS__)

static FlagSet set_of(const Flag *flag)
{
    return (FlagSet)1 << (flag - flags);
}

static const char *choice_advice(Arena *arena, const Flag *flag, const char *value)
{
    Strings choices = flag_choices(arena, flag);
    if (flag->words)
        return word_advice(arena, value, choices, '\'');
    Suggestion suggestion = {value};
    EACH (choice, choices)
        suggestion_offer(&suggestion, *choice);
    return suggestion.best ? arena_format(arena, "Did you mean '%s'?", suggestion.best) : NULL;
}

/* The table's spelling of a value, or NULL after a fault. */
static const char *choose(Call *call, const Flag *flag, const char *value)
{
    Strings choices = flag_choices(call->arena, flag);
    if (!choices.count)
        return value;
    EACH (choice, choices)
        if (spells(value, *choice))
            return *choice;
    fault_report(call->faults, FAULT_CALL, (Span){0}, choice_advice(call->arena, flag, value),
                 "%s takes %s, not '%.60s'", flag->name, strings_or(call->arena, choices), value);
    return NULL;
}

static bool are_choices(Arena *arena, const Flag *flag, Strings words)
{
    Strings choices = flag_choices(arena, flag);
    int found = 0;
    EACH (word, words)
        EACH (choice, choices)
            found += spells(*word, *choice);
    return found == words.count;
}

/* Spaces part choices as commas do, but not the words of one name such as "long division". */
static void store_list(Call *call, const Flag *flag, const char *value, Strings *list)
{
    Strings items = split_words(call->arena, value, ",");
    if (!value[strspn(value, ", ")])
        choose(call, flag, value);
    EACH (item, items) {
        const char *name = *item + strspn(*item, " ");
        Strings words = split_words(call->arena, name, " ");
        if (!are_choices(call->arena, flag, words))
            words = (Strings){&name, 1};
        EACH (word, words) {
            const char *choice = choose(call, flag, *word);
            if (choice && !strings_hold(*list, choice))
                PUSH(call->arena, *list, choice);
        }
    }
}

static Count read_count(Call *call, const Flag *flag, const char *value)
{
    char *end;
    errno = 0;
    uintmax_t number = strtoumax(value, &end, 10);
    if (!is_digit(value[0]) || *end || errno || number < flag->least || number > flag->most)
        WRONG(call, "%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%.60s'", flag->name,
              flag->least, flag->most, value);
    return (Count){true, number};
}

static void store(Call *call, const Flag *flag, const char *value)
{
    void *field = (char *)call + flag->field;
    switch (flag->kind) {
    case FLAG_SWITCH:
        *(bool *)field = true;
        break;
    case FLAG_STRING:
        *(const char **)field = choose(call, flag, value);
        break;
    case FLAG_LIST:
        store_list(call, flag, value, field);
        break;
    case FLAG_COUNT:
        *(Count *)field = read_count(call, flag, value);
        break;
    case FLAG_TEXT:
        *(Text *)field = text_named(call->arena, flag->name, value);
        break;
    case FLAG_TEXTS:
        PUSH(call->arena, *(Texts *)field, text_named(call->arena, flag->name, value));
        break;
    }
}

static const Flag *find_flag(unsigned members, const char *name)
{
    for (const Flag *flag = flags; flag->name; flag++)
        if ((flag->commands & members) && (same_string(flag->name, name) || same_string(flag->letter, name)))
            return flag;
    return NULL;
}

static void refuse_flag(Call *call, const Command *command, const char *name)
{
    Fault *fault = WRONG(call, "%s has no flag %.60s", command->name, name);
    Strings takers = {0};
    for (const Command *other = commands; other->name; other++)
        if (find_flag(other->member, name))
            PUSH(call->arena, takers, other->name);
    Suggestion suggestion = {name};
    for (const Flag *flag = flags; flag->name && strlen(name) > 2; flag++)
        if (flag->commands & command->member)
            suggestion_offer(&suggestion, flag->name);
    if (takers.count)
        fault_mend(call->faults, fault, "It goes with %s.", strings_or(call->arena, takers));
    else if (suggestion.best)
        fault_mend(call->faults, fault, "Did you mean %s?", suggestion.best);
    else
        fault_mend(call->faults, fault, "'odesheet %s --help' lists the flags.", command->name);
}

/* An equation or a condition may start with a minus, but then it is more than a minus and a word. */
static bool looks_like_flag(const Command *command, const char *argument)
{
    if (argument[0] != '-' || !argument[1])
        return false;
    if (argument[1] == '-' || !command->takes_formulas)
        return true;
    const char *rest = argument + 1;
    rest += letters_at(rest);
    return !*rest;
}

/* Splits --name=value and -j4. A long name with one hyphen stays whole, to be refused as it was typed. */
static const char *flag_name(Arena *arena, const char *argument, const char **value)
{
    size_t length = strcspn(argument, "=");
    const char *as_long = arena_format(arena, "-%.*s", (int)length, argument);
    if (argument[1] != '-' && length > 2 && !find_flag(~0U, as_long) &&
        find_flag(~0U, arena_string(arena, argument, 2)))
        length = 2;
    *value = argument[length] ? argument + length + (argument[length] == '=') : NULL;
    return arena_string(arena, argument, length);
}

/* Returns how many arguments the flag took, or 0 if what follows it can't be made sense of. */
static int read_flag(Call *call, const Command *command, char **arguments, FlagSet *seen)
{
    const char *value, *name = flag_name(call->arena, arguments[0], &value);
    const Flag *flag = find_flag(command->member, name);
    if (!flag) {
        refuse_flag(call, command, name);
        return 0;
    }
    bool takes_next = flag->value && !value && arguments[1] && strncmp(arguments[1], "--", 2) != 0;
    value = takes_next ? arguments[1] : value;
    if (!flag->value && value)
        WRONG(call, "%s takes no value", name);
    else if (flag->value && (!value || (!*value && flag->kind != FLAG_TEXT)))
        WRONG(call, "%s needs a value: %s", name, flag->help);
    else if (flag->value && (*seen & set_of(flag)) && flag->kind != FLAG_LIST && flag->kind != FLAG_TEXTS)
        WRONG(call, "%s is given twice", name);
    else
        store(call, flag, value ? value : "");
    *seen |= set_of(flag);
    return takes_next ? 2 : 1;
}

static void add_operand(Call *call, const Command *command, const char *argument)
{
    const char *name = argument;
    if (command->takes_formulas)
        name = call->operands.count ? "condition" : "equation";
    else if (!command->needs)
        WRONG(call, "%s takes no argument, but was given '%.60s'", command->name, argument);
    else if (!*argument)
        WRONG(call, "%s needs %s, but the name is empty", command->name, command->needs);
    PUSH(call->arena, call->operands, text_named(call->arena, name, argument));
}

static void add_example(Call *call, const Command *command, Fault *fault)
{
    fault_mend(call->faults, fault, "For example: %.*s", (int)strcspn(command->examples, "\n"),
               command->examples);
}

static void check_operands(Call *call, const Command *command, FlagSet seen)
{
    bool open_ended = strstr(command->operands, "..."), spared = false;
    int named = !open_ended && strchr(command->operands, ' ') ? 2 : 1;
    for (const Flag *flag = flags; flag->name; flag++)
        spared |= flag->spares_operands && (seen & set_of(flag));
    if (call->operands.count < named && !spared)
        add_example(call, command, WRONG(call, "%s needs %s", command->name, command->needs));
    else if (call->operands.count > named && !open_ended)
        add_example(call, command,
                    WRONG(call, "%s takes %s%s, but '%.60s' is a %s", command->name, named == 1 ? "one " : "",
                          command->operands, call->operands.items[named].chars,
                          named == 1 ? "second" : "third"));
}

/* What each flag's row says of the others. */
static void relate_flags(Call *call, const Command *command, FlagSet seen)
{
    for (const Flag *flag = flags; flag->name; flag++) {
        bool given = seen & set_of(flag);
        if (!given && flag->required && (flag->commands & command->member))
            add_example(call, command, WRONG(call, "%s needs %s", command->name, flag->name));
        if (given && flag->needs && !(seen & set_of(find_flag(command->member, flag->needs))))
            WRONG(call, "%s needs %s", flag->name, flag->needs);
        if (given && flag->implies)
            store(call, find_flag(command->member, flag->implies), "");
    }
}

bool arguments_read(Call *call, const Command *command, char **arguments)
{
    FlagSet seen = 0;
    bool flags_ended = false;
    call->output = "output";
    for (int taken = 1; *arguments; arguments += taken) {
        taken = 1;
        if (flags_ended || !looks_like_flag(command, *arguments))
            add_operand(call, command, *arguments);
        else if (same_string(*arguments, "--"))
            flags_ended = true;
        else
            taken = read_flag(call, command, arguments, &seen);
        if (!taken)
            return false;
    }
    if (command->needs)
        check_operands(call, command, seen);
    relate_flags(call, command, seen);
    return !call->faults->status;
}
