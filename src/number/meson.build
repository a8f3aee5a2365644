sources += files(
  'approximate.c',
  'ball.c',
  'bases.c',
  'common_factor.c',
  'decide.c',
  'elementary.c',
  'enclosure.c',
  'exclusions.c',
  'factoring.c',
  'form.c',
  'function.c',
  'gauss.c',
  'linear.c',
  'logs.c',
  'named.c',
  'poly.c',
  'primes.c',
  'radical.c',
  'reliance.c',
  'roots.c',
  'rough.c',
  'sample.c',
  'scalar.c',
  'splitting.c',
  'sum.c',
  'symmetric.c',
  'term_form.c',
  'tower.c',
  'unity.c',
  'vanishing.c',
  'waves.c',
)

# FLINT's pkg-config file is missing before 3.0, and in 3.0 it leaves out FLINT itself. Arb is a part of FLINT
# from 3.0 on.
flint = dependency('flint', version: '>= 3.0', method: 'pkg-config', required: false, include_type: 'system')
if not flint.found()
  flint = cc.find_library('flint', has_headers: ['flint/flint.h'])
elif flint.version().version_compare('< 3.1')
  flint = [flint, cc.find_library('flint', dirs: flint.get_variable(pkgconfig: 'libdir'))]
endif
libraries += [flint, dependency('gmp', include_type: 'system')]
if not cc.has_header('flint/acb.h', dependencies: flint)
  arb = cc.find_library('flint-arb', required: false)
  libraries += arb.found() ? arb : cc.find_library('arb')
endif
