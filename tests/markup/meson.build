units += ['markdown', 'script']
