import { type FolderOptions, folderIn, homeFolder, pathsOf } from './home.js';

/** Where an app keeps its files. None of the folders need exist yet. */
export interface AppFolders {
  readonly state: string;
  readonly config: string;
  readonly logs: string;
}

/** An app's folders by the platform's custom. `XDG_STATE_HOME` and `XDG_CONFIG_HOME` count on macOS too. */
export function appFolders(app: string, options: FolderOptions = {}): AppFolders {
  const { platform = process.platform } = options;
  const name = app.replace(/[\p{Cc}<>:"/\\|?*]/gu, '-');
  if (/^[. ]*$/.test(name)) throw new TypeError(`${JSON.stringify(app)} cannot name an app's folder.`);
  const { join } = pathsOf(options);
  const set = (variable: string) => folderIn(variable, options);
  const home = (...parts: string[]) => join(homeFolder(options), ...parts);

  if (platform === 'win32') {
    const local = set('LOCALAPPDATA') ?? home('AppData', 'Local');
    const config = join(set('APPDATA') ?? home('AppData', 'Roaming'), name);
    return { state: join(local, name, 'State'), config, logs: join(local, name, 'Logs') };
  }
  const isMac = platform === 'darwin';
  const states = set('XDG_STATE_HOME');
  const state = join(states ?? home(isMac ? 'Library/Application Support' : '.local/state'), name);
  return {
    state,
    config: join(set('XDG_CONFIG_HOME') ?? home(isMac ? 'Library/Preferences' : '.config'), name),
    logs: isMac && states === undefined ? home('Library/Logs', name) : join(state, 'logs'),
  };
}
