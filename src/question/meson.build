sources += files(
  'answer_space.c',
  'ending.c',
  'marks.c',
  'multiple_choice.c',
  'own_choices.c',
  'set_method.c',
  'short_answer.c',
  'statement.c',
  'verdicts.c',
  'worked.c',
)
