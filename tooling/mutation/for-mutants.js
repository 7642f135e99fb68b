import { mergeConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** A run ends at its first failure, so the quick files go first. Vitest's own order is the opposite. */
class QuickestFirst extends BaseSequencer {
  /** @override @param {import('vitest/node').TestSpecification[]} files */
  async sort(files) {
    return (await super.sort(files)).reverse();
  }
}

/**
 * A package's test set-up, for running once for each mutant. Its files share one import of the source, and there are
 * no type tests, which no mutant can fail.
 * @param {import('vitest/config').ViteUserConfig} base
 */
export const forMutants = (base) =>
  mergeConfig(base, {
    test: { isolate: false, typecheck: { enabled: false }, sequence: { sequencer: QuickestFirst } },
  });
