import { spawnSync } from 'node:child_process';
import { PassThrough } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { interceptWrites } from '../src/node/index.js';
import { searchLines } from '../src/search-lines.js';

test('a search ignores case unless the text has a capital', () => {
  const lines = ['say Hi', 'hi there', 'bye'];
  expect(searchLines(lines, 'hi')).toEqual([
    { line: 'say Hi', start: 4 },
    { line: 'hi there', start: 0 },
  ]);
  expect(searchLines(lines, 'Hi')).toEqual([{ line: 'say Hi', start: 4 }]);
  expect(searchLines(lines, 'hi', { match: 'prefix' })).toEqual([{ line: 'hi there', start: 0 }]);
  expect(searchLines(lines, '', { limit: 1 })).toEqual([{ line: 'say Hi', start: 0 }]);
});

test('intercepted writes keep their encoding, and go through again afterwards, even from a later wrapper', () => {
  const stream = new PassThrough();
  const seen = [];
  const restore = interceptWrites(stream, (chunk) => seen.push(String(chunk)) > 0);
  const inner = stream.write;
  stream.write = (...given) => inner(...given);
  stream.write('6869', 'hex');
  restore();
  stream.write('after');
  expect([seen, String(stream.read())]).toEqual([['hi'], 'after']);
});

describe.runIf(process.platform !== 'win32')('signals', () => {
  /** Runs a program in which `a` and `b` are two copies of the module, as two packages would have. */
  function run(body) {
    const url = new URL('../dist/node/index.js', import.meta.url);
    const source = `
      const [a, b] = [await import('${url}?a'), await import('${url}?b')];
      const say = (text) => void process.stdout.write(text + ' ');
      const alive = setInterval(() => {}, 1000);
      ${body}`;
    const { stdout, signal } = spawnSync(process.execPath, ['--input-type=module', '-e', source]);
    return [String(stdout).trim(), signal];
  }

  test('every copy’s handlers run and are waited for, and then the signal ends the process', () => {
    expect(
      run(`a.onShutdownSignal(() => say('saved'));
        b.onShutdownSignal(() => new Promise(setImmediate).then(() => say('closed')));
        process.kill(process.pid, 'SIGTERM');`),
    ).toEqual(['saved closed', 'SIGTERM']);
  });

  test('a second SIGHUP does wait, since a closed terminal may send two', () => {
    expect(
      run(`a.onShutdownSignal(async () => {
          process.kill(process.pid, 'SIGHUP');
          // The signal is heard within two turns of the event loop.
          for (const _ of [1, 2, 3]) await new Promise(setImmediate);
          say('saved');
        });
        process.kill(process.pid, 'SIGHUP');`),
    ).toEqual(['saved', 'SIGHUP']);
  });

  test('a second signal does not wait', () => {
    expect(
      run(`a.onShutdownSignal((_, { isRepeat }) => {
          say(isRepeat);
          if (!isRepeat) process.kill(process.pid, 'SIGTERM');
          return new Promise(() => {});
        });
        process.kill(process.pid, 'SIGTERM');`),
    ).toEqual(['false true', 'SIGTERM']);
  });

  test('a signal that is handled leaves the process alive', () => {
    expect(
      run(`a.onShutdownSignal(() => say('saved'));
        b.onShutdownSignal(() => (clearInterval(alive), 'handled'));
        process.kill(process.pid, 'SIGINT');`),
    ).toEqual(['saved', null]);
  });

  test('Ctrl+C that came while a child had the terminal is ignored, even if the child was run synchronously', () => {
    expect(
      run(`a.onShutdownSignal(() => say('heard'));
        await b.leaveInterruptsTo(() => process.kill(process.pid, 'SIGINT'));
        say('back');
        process.kill(process.pid, 'SIGINT');`),
    ).toEqual(['back heard', 'SIGINT']);
  });
});
