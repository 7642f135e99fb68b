import { t } from '@virgule/schema';
import { createStore } from '@virgule/store';
import { expectTypeOf, test } from 'vitest';
import { component, type Part, toCommand } from '../src/index.js';
import { App, Database, Hook, Log, RemoteLog, Shop } from './shop.js';

test('the built tree is typed', () => {
  expectTypeOf(App.resolve().log.maxSize).toEqualTypeOf<number>();
  expectTypeOf(Shop.resolve().hooks).toEqualTypeOf<{ size: number }[]>();
  expectTypeOf(Log).toExtend<Part<{ path: string }>>();
});

test('values are typed under every name', () => {
  App.resolve({ 'log.path': 'b', retries: 1 });
  App.resolve({ log_path: 'b', maxSize: 2 });
  App.resolve({ log: { path: 'b', maxSize: 1 } });
  Shop.resolve({ 'orders.log.path': 'b', stock_log_path: 'c', hooks: [{ size: 2 }] });
  // @ts-expect-error a path is a string
  App.resolve({ path: 1 });
  // @ts-expect-error there is no such name
  App.resolve({ pth: 'b' });
  // @ts-expect-error a ready-made part has the part's type
  App.resolve({ log: 'b' });
});

test('a variant has the names of its new parts', () => {
  const Remote = App.extend({ parts: { log: RemoteLog }, values: { url: 'x' } });
  Remote.resolve({ 'log.url': 'x', retries: 2 });
  // @ts-expect-error the new log has no maxSize
  Remote.resolve({ maxSize: 1 });
  Shop.extend({ parts: { 'orders.log': RemoteLog } }).resolve({
    'orders.log.url': 'x',
    'stock.log.maxSize': 1,
  });
  Shop.extend({ parts: { orders: Database, 'orders.log': RemoteLog } });
  const Hooked = Shop.extend({ parts: { hooks: [Hook, Hook] }, values: { 'hooks.0.size': 2 } });
  Hooked.resolve({ 'hooks.1.size': 2 });
  // @ts-expect-error there are two hooks
  Hooked.resolve({ 'hooks.2.size': 2 });
});

test('a swap must name a part and build the same thing', () => {
  // @ts-expect-error a hook is not a log
  App.extend({ parts: { log: Hook } });
  // @ts-expect-error a log is not a hook
  Shop.extend({ parts: { hooks: [Log] } });
  // @ts-expect-error retries is a parameter
  App.extend({ parts: { retries: Log } });
  // @ts-expect-error there is no such part
  App.extend({ parts: { lgo: Log } });
});

test('a part declared further down is reached through a function', () => {
  const Early = component({
    name: 'Early',
    parts: { late: (): Part<number> => Late },
    create: ({ late }) => late,
  });
  const Late = component({ name: 'Late', params: { n: t.int() }, create: ({ n }) => n });
  expectTypeOf(Early.resolve({ 'late.n': 1 })).toEqualTypeOf<number>();
});

test('a store takes the command, whose handler gets the built value', () => {
  const declared = toCommand(App, { run: ({ log }, ctx) => ctx.ui.print(log.path) });
  expectTypeOf(createStore({ name: 'tool', commands: [declared], state: { n: 1 } }).name).toBeString();
});

test('a variant infers its added parameters, and what its own create gives', () => {
  const Base = component({ name: 'Base', params: { who: t.string() }, create: ({ who }) => who });
  const Sized = Base.extend({
    params: { times: t.int() },
    create: (inputs, base) => base(inputs).length * inputs.times,
  });
  expectTypeOf(Sized.resolve({ who: 'a', times: 2 })).toEqualTypeOf<number>();
  expectTypeOf(Base.extend({ params: { times: t.int() } }).resolve()).toEqualTypeOf<string>();
  // @ts-expect-error It is a number.
  Sized.resolve({ times: '2' });
});
