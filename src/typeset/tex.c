#include "typeset/tex.h"

#include "system/disk.h"
#include "system/path.h"
#include "system/sandbox.h"
#include "typeset/tex_places.h"
#include "typeset/time_limit.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct {
    const char *name;
    const char *packages; /* Debian's */
    int slowness;         /* multiplies the time limit; LuaLaTeX's first run must index the fonts */
    bool runs_lua;
} Engine;

static const Engine engines[] = {
    {"pdflatex", "texlive-latex-recommended texlive-pictures lmodern", 1},
    {"xelatex", "texlive-xetex lmodern", 2},
    {"lualatex", "texlive-luatex texlive-latex-recommended texlive-pictures lmodern", 6, true},
};

static const char *const switches[] = {
    "-no-shell-escape",
    "-interaction=batchmode",
    "-halt-on-error",
    "-file-line-error",
};

/* The environment overrides texmf.cnf. "p" forbids hidden files, parent folders and absolute paths, except
 * under the two output folders. */
static const EnvironmentChange settings[] = {
    {"openin_any", "p"},
    {"openout_any", "p"},
    {"max_print_line", "10000"},
    {"TEXMFOUTPUT", NULL},
    {"TEXMF_OUTPUT_DIRECTORY", NULL},
};

/* Kpathsea would hand the name of a missing file or font to these shell scripts. */
static const EnvironmentChange no_scripts[] = {
    {"MKTEXTEX", "0"}, {"MKTEXTFM", "0"}, {"MKTEXMF", "0"}, {"MKTEXPK", "0"}, {"MKTEXFMT", "0"},
};

static const Engine *find_engine(const PdfRequest *request)
{
    for (int i = 0; i < COUNT_OF(engines); i++)
        if (same_string(engines[i].name, request->engine))
            return &engines[i];
    return &engines[0];
}

const char *tex_engine(const PdfRequest *request)
{
    return find_engine(request)->name;
}

/* It is printed at once, as other faults are only when the run is over. */
static void warn_of_no_sandbox(const PdfRequest *request)
{
    Faults now = {0};
    fault_report(&now, FAULT_WARNING, (Span){0},
                 "If you do not trust its author, pass the PDF on to nobody. If you do, add --trust.\n"
                 "To confine TeX on Linux, install bubblewrap and allow user namespaces.",
                 "TeX cannot be confined on this system, so the raw LaTeX in %s can copy any of your files "
                 "into the PDF",
                 output_destination(request->source));
    faults_print(&now, stderr);
    faults_free(&now);
}

/* openin_any does not cover pdfTeX's \pdfobj or the specials of XeTeX's driver, and TeX Live ignores it from
 * 2026 on. So the system does the job where it can. */
static void restrain_raw_latex(Arena *arena, Process *process, const PdfRequest *request)
{
    for (int i = 0; i < COUNT_OF(no_scripts); i++)
        PUSH(arena, process->environment, no_scripts[i]);
    if (!sandbox_apply(arena, process, tex_places(arena, process->arguments.items[0])))
        warn_of_no_sandbox(request);
}

/* A search path has no way to escape the signs that it gives a meaning, so a folder with one is reached by a
 * link. Others are not, as some disks have no links. The closing colon stands for TeX's usual path. */
static bool search_beside(Arena *arena, Process *process, const char *set, Faults *faults)
{
    static const char link[] = "./beside-the-set";
    const char *before = getenv("TEXINPUTS");
    const char *folder = disk_resolve(arena, path_folder(arena, set));
    bool odd = strpbrk(folder, ",:;{}$") != NULL;
    if (odd && symlink(folder, path_join(arena, process->folder, link)) != 0) {
        Fault *fault = fault_add(faults, FAULT_SYSTEM, (Span){0}, "cannot make a link to %s for TeX: %s",
                                 folder, strerror(errno));
        fault_mend(faults, fault, "Write to another disk with -o, or use a folder with none of , : ; { } $.");
        return false;
    }
    const char *path = arena_format(arena, ".:%s:%s", odd ? link : folder, before ? before : "");
    PUSH(arena, process->environment, (EnvironmentChange){"TEXINPUTS", path});
    PUSH(arena, process->environment, (EnvironmentChange){"openin_any", "a"});
    return true;
}

static const char *find_program(Arena *arena, const PdfRequest *request, bool trust, Faults *faults)
{
    const Engine *engine = find_engine(request);
    if (engine->runs_lua && request->raw_latex && !trust) {
        Fault *fault = fault_add(faults, FAULT_INPUT, (Span){0},
                                 "the set has raw LaTeX, which can run any program under LuaLaTeX");
        fault_mend(faults, fault, "If you trust its author, add --trust. Otherwise use --engine xelatex.");
        return NULL;
    }
    const char *program = process_find(arena, engine->name);
    if (!program) {
        Fault *fault = fault_add(faults, FAULT_SYSTEM, (Span){0}, "--pdf needs %s, which is not installed",
                                 engine->name);
        fault_mend(faults, fault,
                   "On Debian or Ubuntu: sudo apt install %s\n"
                   "Or typeset the .tex files elsewhere, as on Overleaf.",
                   engine->packages);
    }
    return program;
}

Process *tex_process(Arena *arena, const PdfRequest *request, bool trust, const char *folder, size_t size,
                     Faults *faults)
{
    const char *program = find_program(arena, request, trust, faults);
    if (!program)
        return NULL;
    Process *process = NEW(arena, Process);
    *process = (Process){.folder = folder,
                         .seconds = time_limit("ODESHEET_TEX_SECONDS", size, find_engine(request)->slowness)};
    PUSH(arena, process->arguments, program);
    for (int i = 0; i < COUNT_OF(switches); i++)
        PUSH(arena, process->arguments, switches[i]);
    if (find_engine(request)->runs_lua)
        PUSH(arena, process->arguments, "-nosocket");
    PUSH(arena, process->arguments, "./" TEX_JOB ".tex");
    for (int i = 0; i < COUNT_OF(settings); i++)
        PUSH(arena, process->environment, settings[i]);
    if (trust && request->set && !search_beside(arena, process, request->set, faults))
        return NULL;
    if (!trust && request->raw_latex)
        restrain_raw_latex(arena, process, request);
    return process;
}
