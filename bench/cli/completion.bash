# shellcheck shell=bash
# Bash completion for covsteiner. `covsteiner help --format bash` prints this, followed by a function
# made from the program's tables: `_covsteiner_words KEY` prints the words for one of these keys,
#   commands   families   family NAME   COMMAND options   COMMAND --OPTION
# and fails for any other, such as an option that takes no value. With no words, files are offered.

_covsteiner() {
    local -r command=${COMP_WORDS[1]}
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=
    # Bash splits --name=value into three words.
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if ((COMP_CWORD == 1)); then
        words="$(_covsteiner_words commands) --help --version"
    elif [[ $previous == --* ]] && words=$(_covsteiner_words "$command $previous"); then
        :
    elif [[ $current == -* ]]; then
        words=$(_covsteiner_words "$command options")
    elif [[ $previous == help ]]; then
        words=$(_covsteiner_words commands)
    elif [[ $previous == generate ]]; then
        words=$(_covsteiner_words families)
    elif [[ $command == generate && $previous != from ]]; then
        words=$(_covsteiner_words "family ${COMP_WORDS[2]}")
    fi

    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
    if [[ ${COMPREPLY[0]:-} == *= ]]; then compopt -o nospace 2>/dev/null; fi
    return 0
}

complete -o default -F _covsteiner covsteiner
