import { t } from '@virgule/schema';
import { createStore, command as plainCommand } from '@virgule/store';
import { describe, expect, test } from 'vitest';
import { command, commandsOf, program, storeOf, validate } from '../src/index.js';
import { shell, shellOn } from './shell.js';

@program({ name: 'tool', version: '2.1.0', description: 'A tool' })
class Tool {
  #value = 0;

  @command({ summary: 'Do a sum', args: { a: t.number(), operation: t.choice(['+', '-']), b: t.number() } })
  calculate({ a, operation, b }) {
    return operation === '+' ? a + b : a - b;
  }

  @command({ args: { value: t.int() }, aliases: ['sv'] })
  setValue({ value }) {
    this.#value = value;
  }

  @command({ name: 'value show' })
  async read() {
    return this.#value;
  }

  reset() {
    this.#value = 0;
  }
}

describe('methods', () => {
  test('a program names its store', () => {
    expect(storeOf(new Tool())).toMatchObject({ name: 'tool', version: '2.1.0', summary: 'A tool' });
  });

  test('values come by position, by name and from code', async () => {
    const tool = new Tool();
    const { run } = shell(tool);
    expect(await run('calculate 5 + 3')).toBe(8);
    expect(await run('calculate a: 5, operation: +, b: 3')).toBe(8);
    expect(tool.calculate({ a: 5, operation: '+', b: 3 })).toBe(8);
  });

  test.each(['set-value', 'setValue', 'sv'])('setValue answers to %s', async (name) => {
    const { run } = shell(new Tool());
    await run(`${name} 7`);
    expect(await run('value show')).toBe(7);
  });

  test.each(['reset', 'read', 'constructor', 'toString', '__proto__'])(
    '%s is not a command',
    async (name) => {
      expect(await shell(new Tool()).run(name)).toMatch(/^unknown-command/);
    },
  );

  test('help comes from the decorator', () => {
    expect(shell(new Tool()).session.help('calculate').topic).toMatchObject({
      summary: 'Do a sum',
      usage: '/calculate <a> <operation> <b>',
    });
  });

  test('a method is given the context, with its instance as the data', async () => {
    class Greeter {
      @command({ flags: { loud: t.boolean() }, flagAliases: { loud: ['shout'] } })
      hello({ loud }, ctx) {
        ctx.ui.print(loud ? 'HELLO' : 'hello');
        return ctx.data === this;
      }
    }
    const { run, ui } = shell(new Greeter());
    expect(await run('hello --shout')).toBe(true);
    expect(ui.text).toBe('HELLO');
  });

  test('the default command takes a line that names no other', async () => {
    class Echo {
      @command({ default: true, args: { word: t.string() } })
      say({ word }) {
        return word;
      }
    }
    expect(await shell(new Echo()).run('hello')).toBe('hello');
    expect(await shell(Echo).run(['hello'])).toBe('hello');
  });

  test('a condition on the instance hides and refuses a command', async () => {
    class Door {
      isOpen = false;
      @command({ when: (self) => self.isOpen })
      pass() {
        return 'through';
      }
    }
    const door = new Door();
    const { run, names } = shell(door);
    expect(names()).toEqual([]);
    expect(await run('pass')).toMatch(/^not-allowed/);
    door.isOpen = true;
    expect(await run('pass')).toBe('through');
  });

  test("another library's decorator may wrap a command", async () => {
    const doubled = (method) =>
      function (...given) {
        return method.apply(this, given) * 2;
      };
    class Wrapped {
      @doubled
      @command()
      answer() {
        return 21;
      }
    }
    expect(await shell(new Wrapped()).run('answer')).toBe(42);
  });
});

describe('instances', () => {
  test('sessions share an instance', async () => {
    const store = storeOf(new Tool());
    await shellOn(store).run('set-value 3');
    expect(await shellOn(store).run('value show')).toBe(3);
  });

  test.each([
    ['factory', () => new Tool()],
    ['class', Tool],
  ])('a %s gives each session its own instance', async (_, source) => {
    const store = storeOf(source);
    const [first, second] = [shellOn(store), shellOn(store)];
    await first.run('set-value 3');
    first.session.invalidate();
    expect([await first.run('value show'), await second.run('value show')]).toEqual([3, 0]);
  });

  test('a factory makes no more instances than there are sessions', async () => {
    let count = 0;
    const store = storeOf(() => ++count && new Tool());
    await shellOn(store).run('value show');
    await shellOn(store).run('value show');
    expect(count).toBe(2);
  });

  test('commands of a class stand beside plain ones, and can be removed', async () => {
    const store = createStore({ name: 'app', commands: [plainCommand({ name: 'ping', run: () => 'pong' })] });
    const remove = store.add(commandsOf(new Tool()));
    const { names } = shellOn(store);
    expect(names()).toEqual(['ping', 'calculate', 'set-value', 'value show']);
    remove();
    expect(names()).toEqual(['ping']);
  });

  test('decorators add nothing that an instance enumerates', () => {
    class Guarded {
      size = 1;
      @command()
      @validate({ description: 'Always.', check: () => true })
      go() {}
    }
    expect({ ...new Guarded() }).toStrictEqual({ size: 1 });
  });
});

describe('subclasses', () => {
  class Fancy extends Tool {
    @command()
    extra() {
      return 'extra';
    }
    @command({ args: { a: t.number() }, summary: 'Square' })
    calculate({ a }) {
      return a * a;
    }
    async read() {
      return `value ${await super.read()}`;
    }
  }

  test('a subclass inherits, adds and overrides', async () => {
    const { run, session } = shell(new Fancy());
    await run('set-value 2');
    expect([await run('extra'), await run('calculate 4'), await run('value show')]).toEqual([
      'extra',
      16,
      'value 2',
    ]);
    expect(session.store.name).toBe('tool');
  });

  test('its base is as it was', async () => {
    storeOf(new Fancy());
    const { run, names } = shell(new Tool());
    expect(names()).toEqual(['calculate', 'set-value', 'value show']);
    expect(await run('calculate 4 - 1')).toBe(3);
  });
});

describe('a class that is one command', () => {
  @command({ args: { who: t.string() } })
  class SayHello {
    @validate({ description: 'Nobody is not greeted.', check: ({ who }) => who !== 'nobody' })
    run({ who }) {
      return `Hello, ${who}`;
    }
  }

  test('it is named after the class', async () => {
    const { run } = shellOn(createStore({ name: 'app', commands: [commandsOf(SayHello)] }));
    expect(await run('say-hello Ana')).toBe('Hello, Ana');
    expect(await run('say-hello nobody')).toBe('invalid-value: Nobody is not greeted.');
    expect(await run('Ana')).toMatch(/^unknown-command/);
  });

  test('as a whole app it needs no name', async () => {
    expect(await shell(SayHello).run(['Ana'])).toBe('Hello, Ana');
  });
});

describe("an author's mistakes", () => {
  test('two methods with one name are refused at once, however the instance is given', () => {
    class Twice {
      @command()
      go() {}
      @command({ name: 'go' })
      other() {}
    }
    expect(() => storeOf(new Twice())).toThrow(/"twice.go".*"twice.other"/);
    expect(() => commandsOf(Twice)).toThrow(/"twice.go".*"twice.other"/);
  });

  test('an object without decorators is refused by name', () => {
    expect(() => commandsOf(new (class Bare {})())).toThrow('The class Bare has no commands.');
    expect(() => commandsOf(() => undefined)).toThrow('undefined has no commands.');
  });

  test('a decorator in the wrong place names the place', () => {
    expect(
      () =>
        class {
          size = 1;
          @command()
          static make() {}
        },
    ).toThrow('@command cannot go on the static method "make".');
    expect(
      () =>
        class {
          @command()
          size = 1;
        },
    ).toThrow('@command cannot go on the field "size".');
  });

  test('experimental decorators are named as the cause', () => {
    expect(() => command()({}, 'go', {})).toThrow('Turn off "experimentalDecorators".');
  });

  test('a class that is a command needs a run method', () => {
    @command()
    class Idle {}
    expect(() => commandsOf(Idle)).toThrow('"idle" needs a method named run');
  });
});
