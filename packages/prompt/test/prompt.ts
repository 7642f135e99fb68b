import { t } from '@virgule/schema';
import { command, createStore } from '@virgule/store';
import { expect, onTestFinished, vi } from 'vitest';
import { createPrompt, type Keystroke } from '../src/index.js';

/** Reads keys written such as `ab{left}{ctrl+k}{paste some text}`. */
export function keystrokes(keys: string): Keystroke[] {
  return keys
    .split(/(\{[^}]+\})/)
    .filter(Boolean)
    .map((part) => {
      if (part.startsWith('{paste ')) return { type: 'paste', text: part.slice('{paste '.length, -1) };
      return part.startsWith('{') ? { type: 'key', name: part.slice(1, -1) } : { type: 'text', text: part };
    });
}

export const textOf = (spans) =>
  typeof spans === 'string' ? spans : spans.map((span) => span.text ?? span).join('');

const say = command({
  name: 'say',
  args: { text: t.text() },
  run: ({ text }, ctx) => ctx.ui.print(`said ${text}`),
});

/** A prompt on a view that keeps its output as lines of text. */
export async function startPrompt({ commands = [], past = [], view = {}, store = {}, ...options } = {}) {
  const session = createStore({ name: 'app', commands: [say, ...commands], ...store }).session();
  const prompt = createPrompt(session, {
    history: { load: async () => past, add: async () => {} },
    ...options,
  });
  const output: string[] = [];
  const fullView = {
    show: (block) =>
      output.push(block.type === 'text' ? textOf(block.text) : (block.error?.message ?? block.type)),
    echo: (label, line) => output.push(label + textOf(line)),
    ...view,
  };
  const detach = prompt.attach(fullView);
  onTestFinished(() => session.close());
  await new Promise(setImmediate);
  if (options.editing === 'vi') await vi.dynamicImportSettled();
  const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 2 });
  return {
    prompt,
    session,
    output,
    detach,
    view: fullView,
    eventually,
    press: (keys: string) => prompt.press(keystrokes(keys)),
    now: () => prompt.getSnapshot(),
    shows: (part) => eventually(() => expect(prompt.getSnapshot()).toMatchObject(part)),
    prints: (line: string) => eventually(() => expect(output).toContain(line)),
  };
}

/** A command that waits to be let go, and then does `next`. */
export function gated(next = (_ctx) => {}) {
  let release = () => {};
  const wait = command({
    name: 'wait',
    async run(_, ctx) {
      await new Promise<void>((resolve) => {
        release = resolve;
        ctx.signal.addEventListener('abort', () => resolve());
      });
      if (!ctx.signal.aborted) await next(ctx);
    },
  });
  return { wait, release: () => release() };
}
