project(
  'odesheet', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c17', 'warning_level=2', 'buildtype=release', 'b_staticpic=false'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_XOPEN_SOURCE=700', '-D_DARWIN_C_SOURCE',
  '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wvla', '-Wformat-security',
  '-Wno-missing-field-initializers',
  # A fused multiply-add would make plots differ between machines.
  '-ffp-contract=off',
  language: 'c',
)
if get_option('fuzz')
  # A sanitizer's first report ends the run anyway, and with no way back the code is quicker to compile.
  add_project_arguments('-fsanitize=fuzzer-no-link', '-fno-sanitize-recover=all', language: 'c')
endif
if get_option('fuzz') and not get_option('fuzz_comparisons')
  add_project_arguments('-fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth', language: 'c')
endif

cmocka = dependency('cmocka', required: get_option('tests'))

# A release of the program is optimised as a whole when it is linked, which takes too long to do for each
# test. So with tests, objects must hold machine code too, and a compiler that cannot do that goes without.
whole_c_args = []
whole_link_args = []
quick_link_args = []
lto = cmocka.found() ? ['-flto', '-ffat-lto-objects'] : ['-flto']
if (get_option('buildtype') == 'release' and not get_option('b_lto')
    and cc.has_multi_link_arguments(['-Werror'] + lto) and cc.has_link_argument('-flto=auto'))
  # Optimised as a whole, the program does less work at -O2 than at -O3.
  whole_c_args = lto + ['-O2']
  whole_link_args = ['-flto=auto', '-O2', '-ffp-contract=off']
  quick_link_args = ['-fno-lto']
endif

# Each folder of src/ adds its files and the libraries that it needs. A folder includes only earlier ones.
sources = []
libraries = [cc.find_library('m', required: false), dependency('threads')]
folders = [
  'base', 'system', 'image', 'formula', 'notation', 'number', 'calculus', 'problem', 'derivation', 'answer',
  'grading', 'choices', 'draw', 'technique', 'families', 'families/constant_coefficients',
  'families/eigenvalues',
  'families/laplace', 'families/systems', 'families/variable_coefficients', 'families/nonlinear', 'families/recurrences',
  'families/substitution', 'solve', 'yaml',
  'sets', 'spreadsheet', 'roster', 'papers', 'markup', 'template', 'passage', 'plot', 'question', 'context',
  'typeset', 'web', 'document', 'export', 'marking', 'manuscript',
]
headers = include_directories('src')
foreach folder : folders
  subdir('src' / folder)
endforeach

engine = static_library(
  'odesheet', sources, c_args: whole_c_args, include_directories: headers, dependencies: libraries,
)
core = declare_dependency(
  link_with: engine, link_args: quick_link_args, include_directories: headers, dependencies: libraries,
)
subdir('src/cli')
executable(
  'odesheet', 'src/cli/main.c',
  c_args: '-DODESHEET_VERSION="@0@"'.format(meson.project_version()),
  objects: [cli.extract_all_objects(recursive: false), engine.extract_all_objects(recursive: false)],
  link_args: whole_link_args, include_directories: headers, dependencies: libraries, install: true,
)

if cmocka.found()
  subdir('tests')
endif

data = get_option('datadir')
manual = data / 'doc' / 'odesheet'
install_man('docs/man/odesheet.1', 'docs/man/odesheet.5')
install_data('data/odesheet.schema.json', install_dir: data / 'odesheet')
install_data(
  'completions/odesheet.bash', rename: 'odesheet', install_dir: data / 'bash-completion/completions',
)
install_data('completions/_odesheet', install_dir: data / 'zsh/site-functions')
install_data('LICENSE', install_dir: manual)
install_subdir('docs', install_dir: manual, exclude_directories: 'man')
install_subdir('problems', install_dir: manual)
