import type { KeyBinding, Keys, Prompt } from '@virgule/prompt';
import { useEffect, useEffectEvent } from 'react';
import { pageKeys } from './keys.js';

/** Binds an app's keys. They may be a new object at each render, and their functions are always the latest. */
export function useKeys<State>(prompt: Prompt<State>, keys: Keys<State> = {}): void {
  const call = useEffectEvent((name: string, index: number) => {
    const binding = [keys[name]].flat()[index];
    return typeof binding === 'function' && binding(prompt);
  });
  // Binding keys causes a render, so it is done only when more than the functions has changed.
  const outline = JSON.stringify(keys, (_, value: unknown) => (typeof value === 'function' ? true : value));

  useEffect(() => {
    const outlined: Record<string, KeyBinding<State> | true | null> = JSON.parse(outline);
    const bound = Object.entries(outlined).map(([name, bindings]) => [
      name,
      [bindings ?? []].flat().map((binding, index) => (binding === true ? () => call(name, index) : binding)),
    ]);
    prompt.configure({ keys: { ...pageKeys, ...Object.fromEntries(bound) }, defaultKeys: false });
  }, [prompt, outline]);
}
