# Completion for odesheet. The commands, flags and choices come from the program's own --help.

# Prints a flag's choices, or else the name of its value, or nothing for a switch.
_odesheet_values() {
    awk -v flag="$1" '
        found && /^    / { gsub(",", ""); choices = choices $0; next }
        found { exit }
        /^  -/ && ($1 == flag || $1 == flag "," || $2 == flag) {
            found = 1
            value = $1 ~ /,$/ ? $3 : $2
        }
        END { print choices ? choices : value ~ /^[A-Z]+$/ ? value : "" }'
}

_odesheet_offer() {
    local word
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen "$@")
}

_odesheet_offer_paths() {
    compopt -o filenames 2>/dev/null
    _odesheet_offer "$@"
}

# Offers the files that start with $1 and have one of the endings that follow it.
_odesheet_offer_endings() {
    local ending
    for ending in "${@:2}"; do _odesheet_offer -f -X "!*.$ending" -- "$1"; done
}

_odesheet() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 help values
    if ((COMP_CWORD == 1)); then
        help=$("$program" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p')
        _odesheet_offer -W "$help --help --version" -- "$current"
        return
    fi
    # Bash splits --flag=value into three words.
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $current == = ]] && current=
    help=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
    values=$(_odesheet_values "$previous" <<<"$help")
    case $values in
    DIR) _odesheet_offer_paths -d -- "$current" ;;
    FILE) _odesheet_offer_paths -f -- "$current" ;;
    ' '*) _odesheet_offer -P "${current%"${current##*,}"}" -W "$values" -- "${current##*,}" ;;
    '')
        if [[ $current == -* ]]; then
            values=$(sed -n 's/^  \(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p' <<<"$help")
            _odesheet_offer -W "$values" -- "$current"
        elif [[ $help != *EQUATION* ]]; then
            _odesheet_offer_paths -d -- "$current"
            case $help in
            *ANSWERS*) _odesheet_offer_endings "$current" yaml yml csv tsv xlsx ods ;;
            *FILE.tex*) _odesheet_offer_endings "$current" tex ;;
            *FILE...*) _odesheet_offer_endings "$current" yaml yml tex ;;
            *SET.yaml*) _odesheet_offer_endings "$current" yaml yml ;;
            esac
        fi
        ;;
    esac
}

complete -F _odesheet odesheet
