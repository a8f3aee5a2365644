units += ['spool']
