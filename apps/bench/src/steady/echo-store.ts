import { t } from '@virgule/schema';
import { command, createStore, type Store, type StoreOptions } from '@virgule/store';

/** A store whose commands give back the value that they were given. */
export function echoStore(options: Pick<StoreOptions, 'dialect'> = {}): Store {
  const run = ({ value }: { value: unknown }): unknown => value;
  return createStore({
    name: 'bench',
    chaining: true,
    expressions: true,
    ...options,
    commands: [
      command({ name: 'word', args: { value: t.string() }, run }),
      command({ name: 'words', args: { value: t.rest(t.string()) }, run }),
      command({ name: 'text', args: { value: t.text() }, run }),
      command({ name: 'list', args: { value: t.list(t.string()) }, run }),
      command({ name: 'json', args: { value: t.json() }, run }),
    ],
  });
}
