#include "base/suggest.h"
#include "cli/commands.h"
#include "sets/set.h"
#include "system/path.h"

#include <errno.h>
#include <signal.h>

static const Command *find_command(Call *call, const char *name)
{
    Suggestion suggestion = {name};
    for (const Command *command = commands; command->name; command++) {
        if (same_string(command->name, name))
            return command;
        suggestion_offer(&suggestion, command->name);
    }
    Fault *fault = fault_add(call->faults, FAULT_CALL, (Span){0}, "'%.60s' is not a command", name);
    if (is_yaml_path(name))
        fault_mend(call->faults, fault, "Did you mean 'odesheet build %s'?", name);
    else if (path_ends_with(name, ".tex"))
        fault_mend(call->faults, fault, "Did you mean 'odesheet check %s' or 'odesheet import %s'?", name,
                   name);
    else if (name[0] != '-' && strchr(name, '='))
        fault_mend(call->faults, fault, "To solve an equation, put 'solve' before it.");
    else if (suggestion.best)
        fault_mend(call->faults, fault, "Did you mean '%s'?", suggestion.best);
    else
        fault_mend(call->faults, fault, "The command comes first. 'odesheet --help' lists them.");
    return NULL;
}

static bool asks_for_help(char **arguments)
{
    for (; *arguments && !same_string(*arguments, "--"); arguments++) {
        if (same_string(*arguments, "--help") || same_string(*arguments, "-h"))
            return true;
        /* An answer may well be -h. */
        if (same_string(*arguments, "--answer") && same_string(arguments[1], "-h"))
            arguments++;
    }
    return false;
}

static int run(Call *call, char **arguments)
{
    if (!*arguments) {
        Fault *fault = fault_add(call->faults, FAULT_CALL, (Span){0}, "a command is needed");
        fault_mend(call->faults, fault, "Start with 'odesheet new quiz.yaml', or see 'odesheet --help'.");
        return 0;
    }
    if (same_string(*arguments, "--version")) {
        puts("odesheet " ODESHEET_VERSION);
        return 0;
    }
    bool help = same_string(*arguments, "help") || asks_for_help((char *[]){*arguments, NULL});
    if (help && !arguments[1]) {
        help_print(call->arena, NULL);
        return 0;
    }
    const Command *command = find_command(call, arguments[help]);
    if (command && (help || asks_for_help(arguments + 1)))
        help_print(call->arena, command);
    else if (command && arguments_read(call, command, arguments + 1))
        return command->run(call);
    return 0;
}

int main(int count, char **arguments)
{
    /* A limit on file size is then a failed write, like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    /* If this were inherited as ignored, no child could be waited for. */
    signal(SIGCHLD, SIG_DFL);

    Arena arena = {0};
    Faults faults = {0};
    Call call = {&arena, &faults};
    int status = run(&call, arguments + (count > 0));
    errno = EIO;
    if (fflush(stdout) != 0 || ferror(stdout))
        fault_add(&faults, FAULT_SYSTEM, (Span){0}, "cannot write to standard output: %s", strerror(errno));
    faults_print(&faults, stderr);
    status = status > (int)faults.status ? status : (int)faults.status;
    faults_free(&faults);
    arena_free(&arena);
    return status;
}
