/* Prints the tables of commands and flags, tab-separated, for test_manual.py. */
#include "cli/commands.h"

static void print_flag(Arena *arena, const Command *command, const Flag *flag)
{
    printf("%s\t%s\t%s\t%s\t", command->name, flag->name, flag->letter ? flag->letter : "",
           flag->value ? flag->value : "");
    Strings choices = flag->kind == FLAG_TEXTS ? (Strings){0} : flag_choices(arena, flag);
    for (int i = 0; i < choices.count; i++)
        printf("%s%s", i ? " " : "", choices.items[i]);
    putchar('\n');
}

int main(void)
{
    Arena arena = {0};
    for (const Command *command = commands; command->name; command++) {
        printf("%s\t%s\n", command->name, command->operands);
        for (const Flag *flag = flags; flag->name; flag++)
            if (flag->commands & command->member)
                print_flag(&arena, command, flag);
    }
    arena_free(&arena);
    return 0;
}
