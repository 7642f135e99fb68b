/** The keys that each action has until an app changes them. */
export const defaultKeys = {
  submit: ['enter', 'ctrl+m'],
  newline: ['ctrl+j', 'alt+enter', 'shift+enter', 'ctrl+enter'],
  complete: ['tab', 'ctrl+i'],
  'complete-previous': ['shift+tab'],
  cancel: ['escape', 'ctrl+g', 'ctrl+['],
  'cancel-command': [],
  interrupt: ['ctrl+c'],
  'delete-or-exit': ['ctrl+d'],
  suspend: ['ctrl+z'],
  'clear-screen': ['ctrl+l'],
  'search-history': ['ctrl+r'],
  'open-editor': ['ctrl+x ctrl+e'],
  up: ['up', 'ctrl+p'],
  down: ['down', 'ctrl+n'],
  'page-up': ['pageup'],
  'page-down': ['pagedown'],
  'scroll-up': ['shift+up', 'wheelup'],
  'scroll-down': ['shift+down', 'wheeldown'],
  left: ['left', 'ctrl+b'],
  right: ['right', 'ctrl+f'],
  'word-left': ['alt+b', 'alt+left', 'ctrl+left'],
  'word-right': ['alt+f', 'alt+right', 'ctrl+right'],
  'line-start': ['home', 'ctrl+a'],
  'line-end': ['end', 'ctrl+e'],
  backspace: ['backspace', 'shift+backspace', 'ctrl+h'],
  delete: ['delete'],
  'kill-word-left': ['alt+backspace', 'ctrl+backspace'],
  'kill-word-right': ['alt+d', 'ctrl+delete', 'alt+delete'],
  'kill-to-space': ['ctrl+w'],
  'kill-to-start': ['ctrl+u'],
  'kill-to-end': ['ctrl+k'],
  yank: ['ctrl+y'],
  'yank-older': ['alt+y'],
  transpose: ['ctrl+t'],
  undo: ['ctrl+_', 'ctrl+/', 'ctrl+-', 'ctrl+x ctrl+u'],
  redo: ['alt+/'],
  'toggle-editing': ['ctrl+x ctrl+v'],
  'normal-mode': [],
} as const;

/** Something that a key can do. */
export type Action = keyof typeof defaultKeys;

/** What the user means to do. */
export type Intent =
  | { readonly action: Action }
  /** `run` enters a line and leaves the draft alone. */
  | { readonly action: 'type' | 'paste' | 'run'; readonly text: string }
  /** Says what a text field that does its own editing holds. Snapshots show it at once, even while keys wait. */
  | { readonly action: 'replace'; readonly text: string; readonly cursor: number }
  /** Takes an item of the menu, as a click does. */
  | { readonly action: 'choose'; readonly index: number };
