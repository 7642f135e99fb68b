// A Stryker plugin. Stryker can be told only which stretches of code to mutate, and a stretch holds all the mutants
// inside it. This runs Vitest for those that are in the sample, and passes over the rest.
import { appendFileSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { importStryker, keyOf } from './tools.js';

const [vitest] = (await importStryker('vitest-runner')).strykerPlugins;

/** @param {unknown} injector */
function factory(injector) {
  const sample = new Set(JSON.parse(readFileSync('sample.json', 'utf8')));
  const runner = vitest.factory(injector);
  const runMutant = runner.mutantRun.bind(runner);
  /** @param {{ activeMutant: import('./tools.js').Mutant }} options */
  runner.mutantRun = async (options) => {
    if (!sample.has(keyOf(options.activeMutant))) return { status: 'survived', nrOfTests: 0 };
    const result = await runMutant(options);
    const { fileName, location } = options.activeMutant;
    appendFileSync(
      'progress.log',
      `${result.status} ${relative('.', fileName)}:${location.start.line + 1}\n`,
    );
    return result;
  };
  return runner;
}
factory.inject = vitest.factory.inject;

export const strykerPlugins = [{ kind: vitest.kind, name: 'sample', factory }];
