import type { Outlet } from './outlet.js';

/**
 * Gives a way to run steps that need a module, which is loaded when the first one asks for it. Meanwhile all output
 * waits, so that it keeps its order.
 */
export function lateModule<Module>(
  outlet: Outlet,
  load: () => Promise<Module>,
): (step: (module: Module) => void) => void {
  let loaded: Module | undefined;
  return (step) =>
    outlet.inTurn(() => {
      if (!loaded) outlet.waitFor(load().then((module) => (loaded = module)));
      outlet.inTurn(() => step(loaded as Module));
    });
}
