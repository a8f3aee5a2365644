#include "cli/commands.h"

enum { HELP_COLUMN = 22, WIDTH = 80 };

static void print_overview(void)
{
    puts("odesheet turns a list of differential equations into worksheets, exams, answer\n"
         "keys and worked solutions.\n\n"
         "Examples:\n"
         "  odesheet new quiz.yaml\n"
         "  odesheet build quiz.yaml --pdf\n"
         "  odesheet solve \"y'' + y = cos x, y(0) = 1, y'(0) = 0\"\n\n"
         "Usage: odesheet COMMAND [ARGUMENT...]\n\n"
         "Commands:");
    for (const Command *command = commands; command->name; command++)
        printf("  %-11s%s\n", command->name, command->summary);
    puts("\n'odesheet COMMAND --help' lists a command's flags, and 'odesheet --version'\n"
         "prints the version. 'man 5 odesheet' describes problem sets.");
}

static void print_choices(Strings choices)
{
    int column = WIDTH;
    for (int i = 0; i < choices.count; i++) {
        if (column + (int)strlen(choices.items[i]) + 2 > WIDTH)
            column = printf("\n%*s", HELP_COLUMN + 1, "") - 1;
        column += printf(" %s%s", choices.items[i], i + 1 < choices.count ? "," : "");
    }
}

static void print_flag(Arena *arena, const Flag *flag)
{
    int column = flag->letter ? printf("  %s, %s", flag->letter, flag->name) : printf("  %s", flag->name);
    if (flag->value)
        column += printf(" %s", flag->value);
    printf("%*s%s", HELP_COLUMN - column > 0 ? HELP_COLUMN - column : 1, "", flag->help);
    print_choices(flag_choices(arena, flag));
    putchar('\n');
}

static void print_command(Arena *arena, const Command *command)
{
    printf("odesheet %s: %s\n\nExamples:\n", command->name, command->summary);
    for (const char *line = command->examples; *line; line += strcspn(line, "\n") + 1)
        printf("  %.*s\n", (int)strcspn(line, "\n"), line);
    printf("\nUsage: odesheet %s%s%s", command->name, *command->operands ? " " : "", command->operands);
    for (const Flag *flag = flags; flag->name; flag++)
        if (flag->required && (flag->commands & command->member))
            printf(" %s %s", flag->name, flag->value);
    puts(" [FLAG...]\n\nFlags:");
    for (const Flag *flag = flags; flag->name; flag++)
        if (flag->commands & command->member)
            print_flag(arena, flag);
    print_flag(arena, &(Flag){.name = "--help", .letter = "-h", .help = "print this help"});
}

void help_print(Arena *arena, const Command *command)
{
    if (command)
        print_command(arena, command);
    else
        print_overview();
}
