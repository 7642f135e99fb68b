import { t } from '@virgule/schema';
import { component, listOf } from '../src/index.js';

export const Log = component({
  name: 'Log',
  params: { path: t.string().default('a.log'), maxSize: t.int().default(10) },
  create: (params) => params,
});

export const RemoteLog = component({
  name: 'RemoteLog',
  params: { url: t.string().default('logs.example.com'), path: t.string().default('/in') },
  create: ({ url, path }) => ({ path: url + path, maxSize: 0 }),
});

export const Hook = component({
  name: 'Hook',
  params: { size: t.int().default(1) },
  create: (params) => params,
});

export const App = component({
  name: 'App',
  params: { retries: t.int().default(3) },
  parts: { log: Log },
  create: (inputs) => inputs,
});

export const Database = component({
  name: 'Database',
  params: { host: t.string().default('localhost') },
  parts: { log: Log },
  values: { path: 'db.log' },
  create: (inputs) => inputs,
});

export const Shop = component({
  name: 'Shop',
  summary: 'Run the shop',
  parts: { orders: Database, stock: Database, hooks: listOf<{ size: number }>() },
  create: (inputs) => inputs,
});
