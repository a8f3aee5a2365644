units += [
  'approximate', 'decide', 'elementary', 'exclusions', 'form', 'gauss', 'linear', 'poly', 'radical', 'roots',
  'rough', 'scalar', 'sum', 'vanishing',
]
support += files('bench.c', 'oracle.c')
