import { createRecordingUi } from '@virgule/store';
import { storeOf } from '../src/index.js';

/** A session on an object's store. `run` gives a line's value, or its error as `code: message`. */
export function shell(source, options = {}) {
  return shellOn(storeOf(source, options));
}

export function shellOn(store) {
  const ui = createRecordingUi();
  const session = store.session({ ui });
  const run = async (line) => {
    const outcome = await session.execute(line);
    return outcome.ok ? outcome.value : `${outcome.error.code}: ${outcome.error.message}`;
  };
  const names = () =>
    session
      .commands()
      .map(({ name }) => name)
      .filter((name) => name !== 'help' && name !== 'exit');
  return { session, ui, run, names };
}
