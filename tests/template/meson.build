executable('template-driver', 'driver.c', dependencies: core)
units += ['json', 'render']
support += files('built_in.c')
