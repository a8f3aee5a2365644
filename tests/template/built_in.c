#include "template/built_in.h"

#include "base/embedded.h"

Library *built_in_library(void)
{
    int count = 0;
    while (embedded_templates[count].name)
        count++;
    return library_open(NULL, embedded_templates, count);
}
