import type { Signature } from '@virgule/parser';
import type { Values } from '../api/needs.js';
import type { ScopeContext } from '../api/session.js';
import type { Declaration } from '../declare/declaration.js';
import { joinNames } from '../declare/names.js';
import { shapeOf } from '../declare/shape.js';
import type { Environment } from './environment.js';
import { type Entry, Node } from './node.js';
import type { Table } from './table.js';

/** A value that is known, even if it is `undefined`. */
interface Known {
  readonly value: unknown;
}

/** What a visit to a scope brings with it. */
interface Visit {
  /** The scope's arguments. */
  readonly values?: Values;
  /** Takes the place of the scope's own data. */
  readonly data?: unknown;
}

/** A scope as one session has it: its data and its computed members. */
export class Frame {
  /** The whole name of the nearest named scope. */
  readonly name: string;
  /** The frame that the entry's table belongs to: the root, or the scope that computed it. */
  readonly tableOwner: Frame;
  /** This frame and those around it, innermost first, without the root. */
  readonly chain: readonly Frame[];
  /** The flags of the whole chain. */
  readonly flags: readonly Signature[];
  /** The nearest frame in the chain that has data. */
  readonly dataOwner: Frame | undefined;
  readonly #values: Values;
  #data: Known | undefined;
  /** Shared with the frames for other arguments: the data, if it has turned out not to depend on them. */
  #common: { data?: Known } = {};
  #byArguments: Map<string, Frame> | undefined;
  #inner: WeakMap<Entry, Frame> | undefined;
  #computed: { readonly table: Table; readonly generation: number; readonly revision: unknown } | undefined;
  /** Shared by all of a session's frames. It counts the commands that have run. */
  readonly #turns: { count: number };
  readonly #madeInTurn: number;

  /** The frame that stands for the session itself, outside every scope. */
  static root(): Frame {
    const declared: Declaration = { kind: 'collection', name: '' };
    return new Frame({
      kind: 'collection',
      name: '',
      declared,
      shape: shapeOf(declared),
      host: { scope: undefined, collections: [], members: [] },
      members: [],
      node: new Node(),
      linkedNodes: [],
    });
  }

  private constructor(
    readonly entry: Entry,
    readonly parent?: Frame,
    tableOwner?: Frame,
    { values = {}, data }: Visit = {},
  ) {
    const { declared, shape } = entry;
    this.name = joinNames(tableOwner?.name ?? '', entry.name);
    this.tableOwner = tableOwner ?? this;
    this.chain = parent ? [this, ...parent.chain] : [];
    this.flags = [...(shape.scopeFlags ? [shape.scopeFlags] : []), ...(parent?.flags ?? [])];
    this.dataOwner = data === undefined && declared.data === undefined ? parent?.dataOwner : this;
    this.#values = values;
    this.#data = data === undefined ? undefined : { value: data };
    this.#turns = parent ? parent.#turns : { count: 0 };
    this.#madeInTurn = this.#turns.count;
  }

  /** Whether the scope's data lasts the session, rather than one visit. */
  get lasts(): boolean {
    return this.entry.kind !== 'mode' || this.entry.declared.keep === true;
  }

  /** The frame of a scope that is directly inside this one. */
  inner(entry: Entry, tableOwner: Frame): Frame {
    this.#inner ??= new WeakMap();
    const known = this.#inner.get(entry);
    if (known && (known.lasts || known.#madeInTurn === this.#turns.count)) return known;
    const frame = new Frame(entry, this, tableOwner);
    this.#inner.set(entry, frame);
    return frame;
  }

  /** Marks that a command has run. After that, a mode that is neither entered nor kept starts afresh. */
  endTurn(): void {
    this.#turns.count++;
  }

  /** A new frame for the same scope, which shares nothing with this one. */
  afresh(visit: Visit): Frame {
    return new Frame(this.entry, this.parent, this.tableOwner, visit);
  }

  /** A lasting scope's frame for some arguments. Data that is made from them is kept for each set of them. */
  forArguments(values: Values): Frame {
    const { declared, shape } = this.entry;
    const given = shape.signature.parameters.filter(({ key }) => values[key] !== undefined);
    if (typeof declared.data !== 'function' || given.length === 0) return this;
    const key = JSON.stringify(given.map(({ key, type }) => [key, type.toJson(values[key])]));
    this.#byArguments ??= new Map();
    const frame = this.#byArguments.get(key) ?? this.afresh({ values });
    frame.#common = this.#common;
    this.#byArguments.set(key, frame);
    return frame;
  }

  /** The data of the nearest scope that has some. It is made when it is first needed. */
  data(environment: Environment): unknown {
    if (this.dataOwner !== this) return this.dataOwner?.data(environment);
    this.#data ??= this.#common.data ?? this.#makeData(environment);
    return this.#data.value;
  }

  #makeData(environment: Environment): Known {
    const source = this.entry.declared.data;
    if (typeof source !== 'function') return { value: environment.copyData(source, this.name) };
    const values = this.#values;
    let dependsOnValues = false;
    const value = source({
      ...environment.contextWith(this.parent?.data(environment)),
      get values() {
        dependsOnValues = true;
        return values;
      },
    });
    if (!dependsOnValues) this.#common.data = { value };
    return { value };
  }

  /** The members that the scope's `children` gives. One that cannot be mounted is reported, and costs only itself. */
  computedTable(environment: Environment): Table {
    const { declared } = this.entry;
    const faults: unknown[] = [];
    const attempt = <T>(step: (context: ScopeContext) => T): T | undefined => {
      try {
        return step(environment.contextWith(this.data(environment)));
      } catch (thrown) {
        faults.push(thrown);
        return undefined;
      }
    };
    const { generation } = environment;
    const known = this.#computed;
    const revision = declared.revision && attempt(declared.revision);
    if (known?.generation === generation && Object.is(known.revision, revision)) return known.table;

    const table = environment.createTable();
    // It is kept before it is filled, since `children` may itself ask the session for its commands.
    this.#computed = { table, generation, revision };
    const members = attempt((context) => [...(declared.children?.(context) ?? [])]) ?? [];
    for (const member of members) attempt(() => table.mount([member]));
    environment.onComputed(this.name, table, faults);
    return table;
  }
}
