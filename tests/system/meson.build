units += ['decode', 'output', 'parallel', 'path']
support += files('scratch.c')
