import { t } from '@virgule/schema';
import { type Context, createStore } from '@virgule/store';
import { expectTypeOf, test } from 'vitest';
import {
  children,
  command,
  commandsOf,
  decorate,
  delegate,
  invalidates,
  program,
  setting,
  storeOf,
  validate,
} from '../src/index.js';

const sum = {
  args: { a: t.number(), op: t.choice(['+', '-']) },
  flags: { round: t.boolean(), to: t.int().optional() },
};

test('a method may take all of its values, some or none', () => {
  @program({ name: 'good' })
  class Good {
    @command(sum)
    all(values: { a: number; op: '+' | '-'; round: boolean; to?: number }, _ctx: Context) {
      return values.a;
    }
    @command(sum)
    @invalidates
    async some(_: { op: string }) {}
    @command(sum)
    none() {}
    @command()
    bare(_: object, _ctx?: Context<{ state: { count: number } }>) {}
    @command(sum)
    loose(_: Record<string, unknown>, _ctx: Pick<Context, 'ui'>) {}
  }
  expectTypeOf(new Good().all).returns.toEqualTypeOf<number>();
});

test('a signature that disagrees with args and flags does not compile', () => {
  class Bad {
    // @ts-expect-error: a is a number
    @command(sum)
    wrongType(_: { a: string }) {}
    // @ts-expect-error: op may be a minus
    @command(sum)
    tooNarrow(_: { op: '+' }) {}
    // @ts-expect-error: to may be left out
    @command(sum)
    notOptional(_: { to: number }) {}
    // @ts-expect-error: there is no b
    @command(sum)
    extra(_: { a: number; b: number }) {}
    // @ts-expect-error: there is no rounded
    @command(sum)
    misspelt(_: { a: number; rounded?: boolean }) {}
    // @ts-expect-error: values come as one object
    @command(sum)
    positional(_a: number, _op: string) {}
    // @ts-expect-error: the second parameter is the context
    @command(sum)
    notContext(_: { a: number }, _other: { size: number }) {}
    // @ts-expect-error: it declares no values
    @command()
    undeclared(_: { a: number }) {}
  }
  expectTypeOf(Bad).toBeConstructibleWith();
});

test('a class that is one command is checked by its run method', () => {
  @command({ args: { who: t.string() }, choices: { who: (self) => self.people } })
  class Good {
    people = ['Ana'];
    run(_: { who: string }, _ctx: Context) {}
  }
  // @ts-expect-error: who is a string
  @command({ args: { who: t.string() } })
  class Bad {
    run(_: { who: number }) {}
  }
  // @ts-expect-error: it has no run
  @command()
  class Idle {}
  expectTypeOf([Good, Bad, Idle]).toBeArray();
});

test('functions are given the instance and the values, typed', () => {
  class Radio {
    stations = ['jazz'];
    names(): string[] {
      return this.stations;
    }
    size(): number {
      return 1;
    }

    @command({
      args: { a: t.string(), b: t.int() },
      choices: { a: 'names', b: [1, 2] },
      completions: { a: (self) => self.stations },
      when: (self) => self.size() > 0,
    })
    @validate({ description: 'Known.', check: ({ a }, self) => self.stations.includes(a) })
    good(_: { a: string }) {}

    @command({ args: { a: t.string() }, choices: { a: 'names' } })
    @validate({ description: 'Known.', check: async ({ a }) => a.length > 0 })
    async later(_: { a: string }) {}

    // @ts-expect-error: no such method
    @command({ args: { a: t.string() }, choices: { a: 'nmaes' } })
    noMethod() {}
    // @ts-expect-error: it gives no list
    @command({ args: { a: t.string() }, choices: { a: 'size' } })
    noList() {}
    // @ts-expect-error: no such argument
    @command({ args: { a: t.string() }, choices: { b: ['x'] } })
    noArgument() {}
    // @ts-expect-error: the choices are not numbers
    @command({ args: { a: t.int() }, choices: { a: ['x'] } })
    wrongChoices() {}
    // @ts-expect-error: nothing could wait for the rule
    @validate({ description: 'Later.', check: async () => true })
    sync() {}
    // @ts-expect-error: no such value
    @validate({ description: 'Known.', check: ({ b }) => b })
    noValue(_: { a: string }) {}
  }
  expectTypeOf(new Radio().stations).toEqualTypeOf<string[]>();
});

test('a setting has the type of its accessor', () => {
  class Amp {
    most = 9;
    @setting({ type: t.int(), onChange: (value, self) => Math.min(value, self.most) })
    @validate({ description: 'Low.', check: (value, self) => value < self.most })
    @invalidates
    accessor level = 1;
    @setting({ type: t.choice(['a', 'b']) })
    accessor band: 'a' | 'b' = 'a';
    // @ts-expect-error: it holds a string
    @setting({ type: t.int() })
    accessor name = 'x';
    // @ts-expect-error: it must be an accessor
    @setting({ type: t.int() })
    field = 1;
  }
  expectTypeOf(new Amp().level).toBeNumber();
});

test('children and delegates are objects', () => {
  class Tree {
    @children() one: Tree | undefined;
    @children() readonly many = new Map<string, Tree>();
    // @ts-expect-error: a number has no commands
    @children() size = 1;
    @delegate({ args: { port: t.int() }, when: (self) => self.size > 0 })
    @validate({ description: 'Free.', check: ({ port }) => port > 0 })
    good(_: { port: number }): Tree {
      return new Tree();
    }
    // @ts-expect-error: port is a number
    @delegate({ args: { port: t.int() } })
    wrong(_: { port: string }): Tree {
      return new Tree();
    }
    // @ts-expect-error: it cannot be async
    @delegate()
    async later() {
      return new Tree();
    }
  }
  expectTypeOf(decorate(Tree, { good: [delegate(), invalidates] })).toEqualTypeOf<typeof Tree>();
});

test('a store refuses a class that needs more than it has', () => {
  class Counter {
    @command()
    up(_: object, ctx: Context<{ state: { count: number } }>) {
      return ++ctx.state.count;
    }
    @command()
    other(_: object, _ctx: Context) {}
    helper(_a: number, _b: string) {}
  }
  class Simple {
    @command()
    go() {}
  }
  expectTypeOf(storeOf(Counter, { state: { count: 0 } }).session().state).toEqualTypeOf<{ count: number }>();
  createStore({
    name: 'a',
    state: { count: 0 },
    commands: [commandsOf(() => new Counter()), commandsOf(Simple)],
  });
  storeOf(new Simple());
  // @ts-expect-error: there is no state
  storeOf(new Counter());
  // @ts-expect-error: the state is of another kind
  storeOf(() => new Counter(), { state: { count: 'none' } });
  // @ts-expect-error: there is no state
  createStore({ name: 'a', commands: [commandsOf(Counter)] });
});
