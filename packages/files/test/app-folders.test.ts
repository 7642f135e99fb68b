import { expect, test } from 'vitest';
import { appFolders } from '../src/index.js';

test('Linux follows XDG, and ignores a relative path there', () => {
  const env = { HOME: '/h', XDG_STATE_HOME: '/s', XDG_CONFIG_HOME: 'relative' };
  expect(appFolders('team', { env, platform: 'linux' })).toEqual({
    state: '/s/team',
    config: '/h/.config/team',
    logs: '/s/team/logs',
  });
});

test('macOS uses the Library', () => {
  expect(appFolders('team', { env: {}, platform: 'darwin', home: '/h' })).toEqual({
    state: '/h/Library/Application Support/team',
    config: '/h/Library/Preferences/team',
    logs: '/h/Library/Logs/team',
  });
});

test('Windows keeps state local and lets configuration roam', () => {
  expect(appFolders('team', { env: { APPDATA: 'D:\\R' }, platform: 'win32', home: 'C:\\h' })).toEqual({
    state: 'C:\\h\\AppData\\Local\\team\\State',
    config: 'D:\\R\\team',
    logs: 'C:\\h\\AppData\\Local\\team\\Logs',
  });
});

test('an app’s name never leaves its folder', () => {
  expect(appFolders('../x', { env: {}, platform: 'linux', home: '/h' }).state).toBe('/h/.local/state/..-x');
  expect(() => appFolders('..')).toThrow('cannot name');
});
