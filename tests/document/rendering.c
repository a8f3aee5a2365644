#include "document/rendering.h"

#include "context/set_fields.h"
#include "template/built_in.h"
#include "template/render.h"

#include <stdlib.h>

void solve_and_render(Drawn drawn)
{
    Arena arena = {0};
    Faults faults = {0};
    Library *library = built_in_library();
    Worked worked = {
        formatter_of(phrases_open(&arena, library, NULL, (Span){0}, &faults), &medium_latex, &faults), drawn};
    /* Most of the allowance is taken as spent, so that huge problems do not use up the fuzzer's time. */
    bool solved =
        worked_solve(&worked, &(Work){&arena, &faults, .spent = WORK_ALLOWANCE - WORK_ALLOWANCE / 100});
    if (solved) {
        Placed placed = {&worked, .number = 1};
        Value context = set_value(&arena, &worked.formatter, &(Set){0});
        value_set(context, "problem", problem_value(&arena, &placed));
        Buffer out = {&arena};
        render_block(&(Rendering){library, MARKUP_LATEX, sink_to_buffer(&out), &faults}, "solve.tex",
                     "problem", context);
    }
    if (faults.status == FAULT_SELF_CHECK || (solved && faults.status != FAULT_WARNING)) {
        faults_print(&faults, stderr);
        abort();
    }
    library_close(library);
    faults_free(&faults);
    arena_free(&arena);
}
