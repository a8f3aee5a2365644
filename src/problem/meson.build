sources += files(
  'assume.c',
  'assumption_text.c',
  'condition.c',
  'definitions.c',
  'fitting.c',
  'linear_ode.c',
  'ode_system.c',
  'posed_lines.c',
  'problem.c',
  'values.c',
)
