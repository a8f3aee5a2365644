/* A parsed template. It lives in its library's arena and never changes. Private to this folder. */
#ifndef ODESHEET_TEMPLATE_SYNTAX_H
#define ODESHEET_TEMPLATE_SYNTAX_H

#include "base/work.h"
#include "template/library.h"
#include "template/value.h"

#include <stdatomic.h>

typedef struct Filter Filter;
typedef struct Template Template;

typedef enum {
    TERM_CONSTANT,
    TERM_NAME,
    TERM_SUPER,
    TERM_LIST,      /* [arguments] */
    TERM_FIELD,     /* left.name */
    TERM_SUBSCRIPT, /* left[right] */
    TERM_FILTER,    /* left|filter(arguments), and also `left is test` and range(left, ...) */
    TERM_CHOICE,    /* left if condition else right */
    TERM_NOT,
    TERM_AND,
    TERM_OR,
    TERM_EQUAL,
    TERM_UNEQUAL,
    TERM_LESS,
    TERM_AT_MOST,
    TERM_GREATER,
    TERM_AT_LEAST,
    TERM_IN,
    TERM_JOIN,
    TERM_ADD,
    TERM_SUBTRACT,
    TERM_MULTIPLY,
    TERM_DIVIDE,
    TERM_REMAINDER,
} TermKind;

/* An expression. */
typedef struct Term Term;
struct Term {
    TermKind kind;
    int height;
    /* These two save a search, and are all that ever changes. */
    atomic_int place;                   /* where a name was last found among the fields: a guess */
    _Atomic(const Template *) template; /* the one that a constant names, once it has been found */
    Span span;
    const Term *left, *right;
    union {
        Value constant;
        const char *name;
        const Term *condition;
        struct {
            const Filter *filter;
            LIST(const Term *) arguments;
        };
    };
};

typedef enum { NODE_TEXT, NODE_PRINT, NODE_IF, NODE_FOR, NODE_SET, NODE_INCLUDE, NODE_BLOCK } NodeKind;

/* A statement, linked to the one after it. */
typedef struct Node Node;
struct Node {
    NodeKind kind;
    Span span;        /* the text itself, or the place to blame */
    const char *name; /* of a block, a loop's item or what is set */
    const Term *term;
    const Term *condition; /* which items a loop takes */
    const Node *body, *otherwise, *next;
    bool uses_loop; /* a loop whose body names `loop` */
    bool scoped;    /* a block that sees the local names around it */
};

struct Template {
    const Source *source;
    bool builtin;
    const Term *parent;   /* the name of what it extends, or NULL */
    const Node *prologue; /* the text before `extends` */
    const Node *body;
    LIST(const Node *) blocks; /* at any depth */
    LIST(const Node *) sets;   /* at the top level */
};

/* Refuses the work at the first fault. */
Template *template_parse(Work *work, const Source *source);

/* Refuses the work, at `place`, if there is no such template or it has a fault. */
const Template *library_template(Library *library, const char *name, size_t length, Work *work, Span place);

#endif
