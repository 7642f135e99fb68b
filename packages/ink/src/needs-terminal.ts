import { failure } from '@virgule/store';

/** The failure of a command that calls the function `name` where nothing can draw a component. */
export function needsTerminal(name: string): Error {
  return failure(`${name} needs a terminal, and there is none here.`, {
    hint: 'Run the command at a terminal.',
  });
}
