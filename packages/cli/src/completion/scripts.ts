import { quote } from '@virgule/parser';

export const shells = ['bash', 'zsh', 'fish'] as const;
export type Shell = (typeof shells)[number];

/** The first argument with which a completion script calls the app. */
export const requestWord = '__complete';

const bash = (app: string, id: string): string => `# Load with: source <(${app} completion bash)
${id}() {
  local line
  COMPREPLY=()
  while IFS= read -r line; do
    case $line in
      partial) compopt -o nospace 2>/dev/null ;;
      =*) COMPREPLY+=("\${line#=}") ;;
    esac
  done < <("$1" ${requestWord} bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
}
complete -F ${id} ${app}`;

const zsh = (app: string, id: string): string => `#compdef ${app}
# Load with: source <(${app} completion zsh)
${id}() {
  local line
  local -a fields whole whole_labels partial partial_labels
  for line in "\${(@f)$("\${(Q)words[1]}" ${requestWord} zsh "\${(@Q)words[2,CURRENT-1]}" "\${(Q)PREFIX}" 2>/dev/null </dev/null)}"; do
    fields=("\${(@ps:\\t:)line}")
    case $fields[1] in
      whole) whole+=("$fields[2]") whole_labels+=("$fields[3]") ;;
      partial) partial+=("$fields[2]") partial_labels+=("$fields[3]") ;;
    esac
  done
  [[ $PREFIX == '~/'* ]] && compset -P '\\~/' && whole=("\${(@)whole#\\~/}") partial=("\${(@)partial#\\~/}")
  compadd -l -d whole_labels -a whole
  compadd -l -d partial_labels -S '' -a partial
  (( compstate[nmatches] > 0 ))
}
if [[ $funcstack[1] == _${app} ]]; then ${id} "$@"; else compdef ${id} ${app}; fi`;

const fish = (app: string, id: string): string => `# Load with: ${app} completion fish | source
function ${id}
    set -l words (commandline -opc)
    set -l current (commandline -ct | string unescape)
    set -l program $words[1]
    set -e words[1]
    $program ${requestWord} fish $words "$current" 2>/dev/null </dev/null
end
complete -c ${app} -f -k -a '(${id})'`;

/** A script that has a shell ask the app for completions. */
export function scriptFor(shell: Shell, name: string): string {
  return { bash, zsh, fish }[shell](
    quote(name, { dialect: 'posix' }),
    `_${name.replace(/\W/g, '_')}_complete`,
  );
}
