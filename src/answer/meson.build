sources += files(
  'answering.c',
  'ask.c',
  'elementary_goal.c',
  'curves.c',
  'final_check.c',
  'goal.c',
  'loose_formulas.c',
  'request.c',
  'solved.c',
  'substituted.c',
)
