import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import {
  children,
  command,
  commandsOf,
  decorate,
  delegate,
  invalidates,
  program,
  setting,
  validate,
} from '../src/index.js';
import { shell } from './shell.js';

class PlainNode {
  size = 1;
  nodes = new Map();
  add({ name }) {
    this.nodes.set(name, new Node());
  }
  show() {
    return this.size;
  }
  copy() {
    return Object.assign(new Node(), { size: this.size });
  }
}

const Node = decorate(
  PlainNode,
  {
    size: [
      setting({ type: t.int(), onChange: Math.abs }),
      validate({ description: 'Not 0.', check: (size) => size !== 0 }),
    ],
    nodes: children(),
    add: [
      command({ args: { name: t.string() } }),
      validate({ description: 'It is new.', check: ({ name }, self) => !self.nodes.has(name) }),
      validate({ description: 'It is short.', check: ({ name }) => name.length < 5 }),
      invalidates,
    ],
    show: command(),
    copy: delegate(),
  },
  program({ name: 'nodes', version: '1.0.0' }),
);

test('every decorator works without decorator syntax', async () => {
  const node = new Node();
  const { run, session } = shell(node);
  await run('add leaf');
  await run('leaf set size -5');
  expect([await run('leaf.show'), await run('leaf copy show'), await run('show')]).toEqual([5, 5, 1]);
  expect(session.store.name).toBe('nodes');
  expect(session.help('add').topic.rules).toEqual(['It is new.', 'It is short.']);
  expect(() => node.add({ name: 'leaf' })).toThrow('It is new.');
  expect(() => Object.assign(node, { size: 0 })).toThrow('Not 0.');
});

test('a setting may be a getter and setter', async () => {
  class Dial {
    #level = 1;
    get level() {
      return this.#level;
    }
    set level(level) {
      this.#level = level;
    }
  }
  const dial = new (decorate(Dial, { level: setting({ type: t.int() }) }))();
  await shell(dial).run('set level 4');
  expect(dial.level).toBe(4);
});

test('the two styles inherit from each other', async () => {
  class Middle extends Node {
    @command({ name: 'view' })
    show() {
      return 'middle';
    }
  }
  const Last = decorate(class extends Middle {}, { show: command({ name: 'look' }) });
  expect(await shell(Middle).run('view')).toBe('middle');
  expect(await shell(Last).run('look')).toBe('middle');
  expect(await shell(Node).run('show')).toBe(1);
});

test('a class can be made one command', async () => {
  class Ping {
    run() {
      return 'pong';
    }
  }
  expect(await shell(decorate(Ping, {}, command())).run('ping')).toBe('pong');
});

test('the class that was given is left as it was', () => {
  expect(() => commandsOf(PlainNode)).toThrow('use the class that decorate() returns');
});

test('a misspelt member and an uncalled decorator are refused', () => {
  expect(() => new (decorate(PlainNode, { shwo: command() }))()).toThrow('Did you mean "show"?');
  expect(() => new (decorate(PlainNode, { show: command }))()).toThrow('Did you forget to call it?');
});
