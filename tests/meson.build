# tests/ mirrors src/. Each folder names its cmocka programs in `units`: 'list' stands for test_list.c.
# Code that several programs share goes in `support`.
fs = import('fs')
support = []
programs = []
foreach folder : folders + ['cli']
  units = []
  if fs.exists(folder / 'meson.build')
    subdir(folder)
  endif
  foreach unit : units
    programs += [[folder, unit]]
  endforeach
endforeach

test_headers = include_directories('.')
shared = support.length() == 0 ? [] : static_library(
  'support', support, include_directories: test_headers, dependencies: [core, cmocka],
)
foreach program : programs
  name = program[0].replace('/', '-') + '-' + program[1]
  test(
    name,
    executable(
      name, program[0] / 'test_' + program[1] + '.c',
      include_directories: test_headers, link_with: [shared, cli], dependencies: [core, cmocka],
    ),
    suite: fs.name(program[0]), workdir: meson.project_source_root(), timeout: 300,
  )
endforeach

test(
  'markup-without_md4c',
  executable(
    'markup-without_md4c', 'markup/test_without_md4c.c', '../src/markup/markdown.c',
    c_args: '-DWITHOUT_MD4C', include_directories: test_headers, dependencies: [core, cmocka],
  ),
  suite: 'markup',
)

executable('typeset-stand-in', 'typeset/typeset.c', link_with: cli, dependencies: core)
executable('tables', 'cli/tables.c', link_with: cli, dependencies: core)

if get_option('fuzz')
  targets = run_command('find', '.', '-path', './fuzz/*.c', '!', '-path', './fuzz/seeds/*', check: true)
  foreach target : targets.stdout().split()
    executable(
      'fuzz-' + fs.stem(target), target,
      include_directories: test_headers, link_with: [shared, cli], dependencies: [core, cmocka],
      link_args: '-fsanitize=fuzzer',
    )
  endforeach
endif
