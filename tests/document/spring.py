"""A set with drawn numbers, a hidden equation, parts of each kind and a problem in words."""

SPRING = """
problems:
  - text: A mass of <<m>> kg hangs on a spring.
    equation: m x'' + 4m x = m cos t, x(0) = 1, x'(0) = 0
    vary: {m: 2..9}
    show-equation: false
    id: spring
    parts:
      - {ask: equation, points: 2, space: 17mm}
      - {ask: solution, points: 4.5, hint: Think of Hooke.}
      - {text: Is it periodic?, answer: It is., points: 1}
  - text: Why a factor $x$?
    solution: It would vanish.
"""
