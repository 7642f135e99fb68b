import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { command, storeOf, validate } from '../src/index.js';

const categories = (source) =>
  storeOf(source)
    .session()
    .commands()
    .map(({ name, category }) => `${name}: ${category}`);

test("a renamed command keeps its base's category, unless it gives its own", () => {
  class Base {
    @command({ category: 'Files' })
    open() {}
    @command({ category: 'Files' })
    shut() {}
  }
  class Derived extends Base {
    @command({ name: 'load' })
    override open() {}
    @command({ category: 'Danger' })
    override shut() {}
  }
  expect(categories(Derived)).toEqual(expect.arrayContaining(['load: Files', 'shut: Danger']));
  expect(categories(Base)).toEqual(expect.arrayContaining(['open: Files', 'shut: Files']));
});

test("a class that is one command keeps its base's category", () => {
  @command({ category: 'Files' })
  class Open {
    run() {}
  }
  @command({ name: 'load' })
  class Load extends Open {}
  expect(categories(Load)).toContain('load: Files');
});

test("a rule on a method that is no command is the author's error", () => {
  class Account {
    @command({ args: { sum: t.int() } })
    take() {}
    @validate({ description: 'Never.', check: () => false })
    give() {}
  }
  expect(() => storeOf(Account)).toThrow('The class Account has @validate on "give", which is no command.');
});
