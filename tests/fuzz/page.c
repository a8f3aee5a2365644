/* No formula ends the element that holds it for pandoc, and fitted MathML is well formed. */
#include "fuzz/target.h"
#include "web/formulas.h"
#include "web/mathml.h"
#include "web/respell.h"

static void respell(Arena *arena, const char *latex)
{
    Buffer element = {arena};
    add_for_pandoc(&element, latex, false);
    const char *html = buffer_string(&element);
    if (!same_string(strstr(html, "</"), "</script>") || strstr(html, "<!"))
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Arena arena = {0};
    const char *text = arena_string(&arena, (const char *)bytes, size);
    respell(&arena, text);
    for (PageFormula formula = formula_find(text); formula.start; formula = formula_find(formula.end))
        respell(&arena, formula_latex(&arena, &formula));
    enum { SURELY_SHALLOW = 1000 };
    Buffer fitted = {&arena}, again = {&arena};
    buffer_add(&fitted, "<math>");
    bool read = mathml_fit(&fitted, text, size);
    buffer_add(&fitted, "</math>");
    if (read && size < SURELY_SHALLOW && !mathml_fit(&again, fitted.chars, fitted.length))
        abort();
    arena_free(&arena);
    return 0;
}
