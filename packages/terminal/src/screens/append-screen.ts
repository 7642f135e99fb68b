import { stripVTControlCharacters } from 'node:util';
import { paint } from '@virgule/format/light';
import { drawField } from '../layout/field.js';
import type { Canvas } from '../layout/frame.js';
import { drawHint } from '../layout/hint.js';
import type { Scene } from '../layout/scene.js';
import type { LiveArea, Screen } from './screen.js';

const listedAtMost = 30;
const unbounded: Canvas = { width: Infinity, height: Infinity, theme: undefined };

/** What the other layouts show around the prompt. Each remark has a key that stays the same while it is old news. */
function remarksOf(scene: Scene, window: Canvas, live: LiveArea): Map<string, string> {
  const { snapshot } = scene;
  const { field, hint, menu, progress } = snapshot;
  const items = field.kind === 'search' ? [] : menu.items;
  const listed = items
    .slice(0, listedAtMost)
    .map(({ value, summary }) => paint(summary ? `  ${value}: ${summary}` : `  ${value}`));
  if (items.length > listedAtMost) listed.push(`  and ${items.length - listedAtMost} more`);
  // Hints that change with every key would drown out the typing.
  const notes = hint?.kind === 'refusal' || hint?.kind === 'notice' ? drawHint(snapshot, unbounded) : [];
  const texts = [
    ...live.drawBar('header', scene, window),
    ...live.drawBar('status', scene, window).map((row) => row.replace(/ {3,}/, '  ')),
    listed.join('\n'),
    notes.join('\n'),
  ];
  const remarks = new Map(texts.filter(Boolean).map((text) => [text, text]));
  for (const { label, startedAt } of progress) {
    let key = `progress ${startedAt}`;
    while (remarks.has(key)) key += ' and another';
    remarks.set(key, paint(`${label}...`));
  }
  return remarks;
}

/** Only ever adds text, for screen readers and terminals that cannot move their cursor. It says each thing once. */
export class AppendScreen implements Screen {
  #output = '';
  /** The text of the row that the cursor is on. */
  #row = '';
  #said = new Set<string>();

  constructor(
    /** Whether anyone is typing. */
    private readonly attended: boolean,
    /** What to send to turn the terminal's marking of pastes on and off, if it has that. */
    private readonly modes: { readonly on: string; readonly off: string } = { on: '', off: '' },
  ) {}

  enter(): string {
    return this.modes.on;
  }

  restoreModes(): string {
    return this.modes.on;
  }

  leave(): string {
    return this.#flush() + this.#endRow() + this.modes.off;
  }

  print(text: string): void {
    this.#output += text;
  }

  /** What has been added cannot be taken away. */
  clear(): void {}

  draw(scene: Scene, window: Canvas, live: LiveArea): string {
    if (!this.attended) return this.#flush();
    const remarks = remarksOf(scene, window, live);
    for (const [key, text] of remarks) if (!this.#said.has(key)) this.print(`${text}\n`);
    this.#said = new Set(remarks.keys());
    const output = this.#flush();
    const { busy, question, field, menu } = scene.snapshot;
    if (busy && !question) return output;

    const choice = menu.items[menu.selected];
    const chosen = choice ? paint(`[${choice.value}${choice.isTicked ? ', ticked' : ''}]`) : '';
    return output + this.#retype(drawField(field, unbounded).rows.join('\n') + chosen);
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
