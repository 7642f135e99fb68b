import { quote } from '@virgule/parser';

export const shells = ['bash', 'zsh', 'fish'] as const;
export type Shell = (typeof shells)[number];

/** The first argument with which a completion script calls the app. */
export const requestWord = '__complete';

/** The line that loads the script. On bash 3.2, which macOS has, `source <(…)` reads nothing. */
export function loadLine(shell: Shell, app: string): string {
  if (shell === 'fish') return `${app} completion fish | source`;
  return shell === 'bash' ? `eval "$(${app} completion bash)"` : `source <(${app} completion zsh)`;
}

/** Sets `program` to a typed word with its quotes, `~` and variables worked out. A word that could run something is not. */
const expandProgram = (word: string): string => `case ${word} in
    *[\\\`\\(\\[\\;\\&\\|\\<\\>]*) return 1 ;;
    *) eval "program=${word}" ;;
  esac`;

/** Bash 3.2 has no `compopt`, so there no space is ever added, and the script adds its own. */
const bash = (apps: readonly string[], id: string): string => `${id}() {
  local line program space=
  COMPREPLY=()
  ${expandProgram('$1')}
  while IFS= read -r line; do
    case $line in
      partial) type compopt &>/dev/null && compopt -o nospace ;;
      whole) type compopt &>/dev/null || space=' ' ;;
      =*) COMPREPLY+=("\${line#=}$space") ;;
    esac
  done < <("$program" ${requestWord} bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
}
if type compopt &>/dev/null; then
  complete -F ${id} ${apps.join(' ')}
else
  complete -o nospace -F ${id} ${apps.join(' ')}
fi`;

/** A leading `~/` or `$NAME/` is set aside, so that it is not quoted. */
const zsh = (apps: readonly string[], id: string): string => `${id}() {
  local line program lead
  local -a fields whole whole_labels partial partial_labels match mbegin mend
  ${expandProgram('$words[1]')}
  for line in "\${(@f)$("$program" ${requestWord} zsh "\${(@Q)words[2,CURRENT-1]}" "\${(Q)PREFIX}" 2>/dev/null </dev/null)}"; do
    fields=("\${(@ps:\\t:)line}")
    case $fields[1] in
      whole) whole+=("$fields[2]") whole_labels+=("$fields[3]") ;;
      partial) partial+=("$fields[2]") partial_labels+=("$fields[3]") ;;
    esac
  done
  if [[ $PREFIX == (#b)((\\~|(--*=|)\\$[[:IDENT:]{}]##)/)* ]]; then
    lead=$match[1]
    compset -p $#lead
    whole=("\${(@)whole#"$lead"}") partial=("\${(@)partial#"$lead"}")
  fi
  compadd -l -d whole_labels -a whole
  compadd -l -d partial_labels -S '' -a partial
  (( compstate[nmatches] > 0 ))
}
if [[ $funcstack[1] == _${apps[0]} ]]; then ${id} "$@"; else compdef ${id} ${apps.join(' ')}; fi`;

const fish = (apps: readonly string[], id: string): string => `function ${id}
    set -l words (commandline -opc)
    set -l current (commandline -ct | string unescape)
    set -l program (string replace -r '^~/' '$$HOME/' -- $words[1])
    if set -l parts (string match -r '^\\$(\\w+)(/.*)' -- $program)
        set -l name $parts[2]
        set program "$$name$parts[3]"
    end
    set -e words[1]
    command -q -- $program; or functions -q -- $program; or return
    $program ${requestWord} fish $words "$current" 2>/dev/null </dev/null
end
${apps.map((app) => `complete -c ${app} -f -k -a '(${id})'`).join('\n')}`;

/**
 * A script that has a shell ask the app for completions. `file` is the name of the file that was run. It is completed
 * too if it is plainly this app's, as `team.js` is: with `main.js`, Tab would run other people's programs.
 */
export function scriptFor(shell: Shell, name: string, file: string): string {
  const names = file !== name && file.startsWith(name) ? [name, file] : [name];
  const apps = names.map((one) => quote(one, { dialect: 'posix' }));
  return [
    ...(shell === 'zsh' ? [`#compdef ${apps.join(' ')}`] : []),
    `# Load with: ${loadLine(shell, apps[0] as string)}`,
    { bash, zsh, fish }[shell](apps, `_${name.replace(/\W/g, '_')}_complete`),
  ].join('\n');
}
