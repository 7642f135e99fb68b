import { stripVTControlCharacters } from 'node:util';
import { paint } from '@virgule/format';
import type { Controller } from '../shell/controller.js';
import { type Entry, entryOf } from '../view/entry.js';
import type { Canvas } from '../view/frame.js';
import type { Bars } from '../view/live-area.js';
import type { Screen } from './screen.js';

const listedAtMost = 30;

/** What the other layouts show around the prompt. Each remark has a key that stays the same while it is old news. */
function remarksOf(shell: Controller, entry: Entry, { header, status }: Bars): Map<unknown, string> {
  const items = shell.line.search ? [] : entry.list.items;
  const listed = items
    .slice(0, listedAtMost)
    .map(({ value, summary }) => paint(summary ? `  ${value}: ${summary}` : `  ${value}`));
  if (items.length > listedAtMost) listed.push(`  and ${items.length - listedAtMost} more`);
  // Hints that change with every key would drown out the typing.
  const notes = shell.questions.current || shell.line.insisted || shell.leaving ? entry.notes(Infinity) : [];
  const texts = [
    ...header,
    ...status.map((row) => row.replace(/ {3,}/, '  ')),
    listed.join('\n'),
    notes.join('\n'),
  ];
  const remarks = new Map<unknown, string>(texts.filter(Boolean).map((text) => [text, text]));
  for (const work of shell.output.work) remarks.set(work, paint(`${work.block.label}...`));
  return remarks;
}

/** Only ever adds text, for screen readers and terminals that cannot move their cursor. It says each thing once. */
export class AppendScreen implements Screen {
  #output = '';
  /** The text of the row that the cursor is on. */
  #row = '';
  #said = new Set<unknown>();

  constructor(
    /** Whether anyone is typing. */
    private readonly attended: boolean,
    /** What to send to turn the terminal's marking of pastes on and off, if it has that. */
    private readonly modes: { readonly on: string; readonly off: string } = { on: '', off: '' },
  ) {}

  enter(): string {
    return this.modes.on;
  }

  leave(): string {
    return this.#flush() + this.#endRow() + this.modes.off;
  }

  print(text: string): void {
    this.#output += `${text}\n`;
  }

  /** What has been added cannot be taken away. */
  clear(): void {}

  draw(shell: Controller, window: Canvas, bars: Bars): string {
    if (!this.attended) return this.#flush();
    const entry = entryOf(shell, { ...window, width: Infinity, theme: undefined });
    const remarks = remarksOf(shell, entry, bars);
    for (const [key, text] of remarks) if (!this.#said.has(key)) this.print(text);
    this.#said = new Set(remarks.keys());
    const output = this.#flush();
    if (shell.runner.busy && !shell.questions.current) return output;

    const { items, selected, ticked } = entry.list;
    const choice = items[selected];
    const chosen = choice ? paint(`[${choice.value}${ticked?.(selected) ? ', ticked' : ''}]`) : '';
    return output + this.#retype(entry.field.rows.join('\n') + chosen);
  }

  #flush(): string {
    const output = this.#output;
    this.#output = '';
    if (output === '') return '';
    // The line that was just typed is its own echo.
    const typed = this.#row.trimEnd();
    const first = output.slice(0, output.indexOf('\n'));
    const echoed = this.#row !== '' && stripVTControlCharacters(first).startsWith(typed);
    if (!echoed) return this.#endRow() + output;
    const rest = stripVTControlCharacters(first).slice(this.#row.length) + output.slice(first.length);
    this.#row = '';
    return rest;
  }

  #endRow(): string {
    const end = this.#row === '' ? '' : '\n';
    this.#row = '';
    return end;
  }

  #retype(row: string): string {
    const old = this.#row;
    const removed = old.startsWith(row) ? old.slice(row.length) : '';
    let text: string;
    if (row.startsWith(old)) text = row.slice(old.length);
    else if (/^[ -~•]+$/.test(removed)) text = '\b \b'.repeat(removed.length);
    else text = this.#endRow() + row;
    this.#row = row;
    return text;
  }
}
