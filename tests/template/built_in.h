/* The templates and phrases that are compiled into the program. */
#ifndef ODESHEET_TESTS_TEMPLATE_BUILT_IN_H
#define ODESHEET_TESTS_TEMPLATE_BUILT_IN_H

#include "template/library.h"

/* The caller closes it. */
Library *built_in_library(void);

#endif
