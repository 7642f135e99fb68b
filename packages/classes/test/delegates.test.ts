import { complete } from '@virgule/completers';
import { t } from '@virgule/schema';
import { failure } from '@virgule/store';
import { expect, test } from 'vitest';
import { command, delegate, program, validate } from '../src/index.js';
import { shell } from './shell.js';

class Inner {
  count = 0;
  constructor(readonly label = 'inner') {}

  @command()
  show() {
    return `${this.label} ${++this.count}`;
  }

  @delegate()
  deeper() {
    return new Inner('deeper');
  }
}

@program({ name: 'outer' })
class Outer {
  isOn = false;
  opened = 0;
  label = 'first';

  @command()
  toggle() {
    this.isOn = !this.isOn;
    this.label = 'toggled';
  }

  @delegate({ summary: 'Go inside' })
  inner() {
    return new Inner();
  }

  @delegate({ keep: true })
  keptOne() {
    return new Inner('kept');
  }

  @delegate()
  snapshot() {
    return new Inner(this.label);
  }

  @delegate()
  @validate({ description: 'The power is on.', check: (_, self) => self.isOn })
  powered() {
    this.opened++;
    return new Inner('powered');
  }

  @delegate({ args: { port: t.string() }, choices: { port: ['a', 'b'] } })
  @validate({ description: 'Port b is busy.', check: ({ port }) => port !== 'b' })
  connect({ port }) {
    return new Inner(port);
  }

  @delegate({ args: { name: t.string().default('guest') } })
  login({ name }) {
    return new Inner(name);
  }

  @delegate()
  broken() {
    if (!this.isOn) throw failure('No cable.');
    return new Inner('mended');
  }
}

test('a prefix runs one command there, in a fresh child each time', async () => {
  const { run, session } = shell(Outer);
  expect([await run('inner show'), await run('inner.show')]).toEqual(['inner 1', 'inner 1']);
  expect(await run('inner deeper show')).toBe('deeper 1');
  expect(session.prompt).toBe('outer> ');
});

test('its name alone enters it, with the path in the prompt', async () => {
  const { run, session } = shell(Outer);
  await run('inner');
  expect([await run('show'), await run('show'), session.prompt]).toEqual([
    'inner 1',
    'inner 2',
    'outer inner> ',
  ]);
  expect(await run('toggle')).toMatch(/^(unknown-command|not-allowed)/);
  await run('deeper');
  expect(session.prompt).toBe('outer inner deeper> ');
  await run('exit');
  session.invalidate();
  expect(await run('show')).toBe('inner 3');
  await run('exit');
  await run('inner');
  expect(await run('show')).toBe('inner 1');
});

test('a kept child lasts across visits and a changed tree', async () => {
  const { run, session } = shell(Outer);
  await run('kept-one show');
  session.invalidate();
  await run('keptOne');
  expect(await run('show')).toBe('kept 2');
});

test('a fresh child is not one left over from an earlier look', async () => {
  const { run, session } = shell(Outer);
  await run('help snapshot');
  await complete(session, 'snapshot s');
  await run('toggle');
  expect(await run('snapshot show')).toBe('toggled 1');
});

test('help and completion reach inside', async () => {
  const { session } = shell(Outer);
  expect(session.help('inner').commands.map(({ name }) => name)).toEqual(['inner show', 'inner deeper']);
  expect((await complete(session, 'inner sh')).items[0].value).toBe('show');
});

test('a rule guards entering, a prefix and a direct call, before the method runs', async () => {
  const outer = new Outer();
  const { run, session, ui } = shell(outer);
  expect(session.help('powered').topic.rules).toEqual(['The power is on.']);
  expect(await run('powered')).toBe('invalid-value: The power is on.');
  expect(await run('powered show --now')).toBe('invalid-value: The power is on.');
  expect(() => outer.powered()).toThrow('The power is on.');
  expect([outer.opened, session.scopes, ui.text]).toEqual([0, [], '']);
  await run('toggle');
  expect(await run('powered show')).toBe('powered 1');
});

test('a rule that stops holding refuses the commands inside, but not leaving', async () => {
  const outer = Object.assign(new Outer(), { isOn: true });
  const { run, session } = shell(outer);
  await run('powered');
  outer.isOn = false;
  expect(await run('show')).toBe('invalid-value: The power is on.');
  await run('exit');
  expect(session.scopes).toEqual([]);
});

test('a delegate takes arguments, with choices, rules and defaults', async () => {
  const { run } = shell(Outer);
  expect(await run('connect c')).toBe('invalid-value: "c" is not a port.');
  expect(await run('connect b')).toBe('invalid-value: Port b is busy.');
  expect(await run('login show')).toBe('guest 1');
  await run('connect a');
  expect(await run('show')).toBe('a 1');
});

test('a method that throws fails the line in its own words, and is tried again', async () => {
  const { run, session } = shell(Outer);
  expect([await run('broken'), await run('broken show')]).toEqual(['failed: No cable.', 'failed: No cable.']);
  expect(session.scopes).toEqual([]);
  await run('toggle');
  expect(await run('broken show')).toBe('mended 1');
});

test('a delegate with a default command is still entered by its name alone', async () => {
  class Chat {
    @command({ default: true, args: { word: t.string().optional() } })
    say({ word }) {
      return word;
    }
  }
  class App {
    @delegate()
    chat() {
      return new Chat();
    }
  }
  const { run, session } = shell(App);
  expect(await run('chat hello')).toBe('hello');
  await run('chat');
  expect(session.scopes).toEqual(['chat']);
});

test('a method that gives no program says so', async () => {
  class Wrong {
    @delegate()
    nothing() {}
    @delegate()
    async later() {
      return new Inner();
    }
  }
  const { run } = shell(Wrong);
  expect(await run('nothing')).toMatch(/^failed: undefined has no commands/);
  expect(await run('later')).toMatch(/^failed: The delegate "later" cannot be async/);
});
