import type { Session } from '@virgule/store';
import { Controller } from './controller.js';
import type { Prompt, PromptOptions } from './prompt.js';

/** Makes the model of a prompt for a session. It throws on a key or action that does not exist. */
export function createPrompt<State>(
  session: Session<State>,
  options: PromptOptions<State> = {},
): Prompt<State> {
  const controller = new Controller(session as Session, () => prompt as Prompt);
  const { keyboard, line, listeners, questions, runner } = controller;
  const prompt: Prompt<State> = {
    session,
    attach: (view) => controller.attach(view),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    getSnapshot: () => controller.snapshot,
    configure: (changes) => controller.configure(changes as PromptOptions),
    press: (keystrokes) => keyboard.press(keystrokes),
    send: (intent) => keyboard.send(typeof intent === 'string' ? { action: intent } : intent),
    setDraft(text, cursor) {
      line.set(text, cursor);
      controller.changed('user');
    },
    close: () => keyboard.afterKeys(() => runner.close()),
    showDialog: (dialog, signal) => questions.showDialog(dialog, signal),
    usesKey: (name) => keyboard.usesKey(name),
    keyFor: (action) => keyboard.keyFor(action),
  };
  prompt.configure(options);
  return prompt;
}
