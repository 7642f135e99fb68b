// What a bundler gives a web page in place of index.ts, which needs Node. It has only what handlers call, so that
// one file of commands can serve both a terminal and a page.
import { needsTerminal } from './needs-terminal.js';

/** Fails by name. */
export function showComponent(): Promise<never> {
  return Promise.reject(needsTerminal('showComponent'));
}

/** Fails by name. */
export function printElement(): Promise<never> {
  return Promise.reject(needsTerminal('printElement'));
}
