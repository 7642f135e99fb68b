import { join } from 'node:path';
import { fileNameOf } from '../disk/file-name.js';
import { namesIn } from '../disk/file-system.js';
import type { StateFolder } from '../disk/state-folder.js';
import { StoredFile } from '../disk/stored-file.js';
import type { StateError } from '../errors/state-error.js';
import { saveAtExit } from './at-exit.js';
import { NamespaceFile } from './namespace.js';
import { valuesProxy } from './values-proxy.js';

/** The namespaces of one folder. A file that cannot be written never keeps the others from it. */
export function openNamespaces(folder: StateFolder) {
  const opened = new Map<string, NamespaceFile>();
  const dir = join(folder.dir, 'namespaces');
  const fileAt = (fileName: string) => new StoredFile(folder, join(dir, fileName), 'namespace');

  /** The failures that the app or the user has been told of, so that the exit does not repeat them. */
  const told = new Set<string>();

  const onChange = saveAtExit(() => {
    let isSaved = true;
    for (const namespace of opened.values()) {
      try {
        namespace.flushSync();
      } catch (error) {
        const { message, hint = '' } = error as StateError;
        if (!told.has(message)) folder.notify(`Changes were not saved. ${message} ${hint}`);
        told.add(message);
        isSaved = false;
      }
    }
    return isSaved;
  });

  const open = (name: string): NamespaceFile => {
    let namespace = opened.get(name);
    if (!namespace) {
      namespace = new NamespaceFile(name, fileAt(`${fileNameOf(name)}.json`), onChange);
      opened.set(name, namespace);
    }
    return namespace;
  };

  const names = (): string[] => {
    const stored = namesIn(dir).flatMap((file) =>
      file.endsWith('.json') ? [fileAt(file).read()?.json.name] : [],
    );
    return [...new Set([...stored.filter((name) => typeof name === 'string'), ...opened.keys()])];
  };

  const flush = async (): Promise<void> => {
    const results = await Promise.allSettled([...opened.values()].map((namespace) => namespace.flush()));
    const failed = results.find((result) => result.status === 'rejected');
    if (!failed) return told.clear();
    told.add((failed.reason as Error).message);
    throw failed.reason;
  };

  return { open, flush, values: valuesProxy(open, names) };
}
