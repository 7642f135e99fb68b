import { command, createRecordingUi, createStore } from '../src/index.js';

/** A command that returns its name and values. */
export const echo = (name, more = {}) =>
  command({ name, run: (values) => ({ ran: name, ...values }), ...more });

/** A session on a new store. `run` gives a line's value, or its error's code. */
export function shell(commands, options = {}, sessionOptions = {}) {
  const store = createStore({ name: 'app', commands, ...options });
  const ui = createRecordingUi(sessionOptions);
  const session = store.session({ ui, ...sessionOptions });
  const run = async (line) => {
    const outcome = await session.execute(line);
    return outcome.ok ? outcome.value : outcome.error.code;
  };
  const error = async (line) => (await session.execute(line)).error;
  return { store, session, ui, run, error };
}

export const aborted = (signal) => new Promise((resolve) => signal.addEventListener('abort', resolve));
