import type { Signature } from '@virgule/parser';
import type { ScopeContext, Values } from '../api/needs.js';
import { own } from '../base/plain-data.js';
import type { View } from '../session/view.js';
import type { Entry, Node } from './node.js';
import { joinNames, Table } from './table.js';

/** A scope as one session has it: its data and its computed members. */
export class Frame {
  /** The path of the nearest named scope. */
  readonly name: string;
  /** This frame and those around it that have a scope, innermost first. */
  readonly chain: readonly Frame[];
  /** The flags of the whole chain. */
  readonly flags: readonly Signature[];
  /** The nearest frame that has data. */
  holder: Frame | undefined;
  /** The arguments that a mode was entered with. */
  values: Values = {};
  #data: { readonly value: unknown } | undefined;
  readonly #clock: { now: number };
  readonly #madeAt: number;
  #inner: WeakMap<Entry, Frame> | undefined;
  #computed: { readonly table: Table; readonly generation: number; readonly revision: unknown } | undefined;

  /** `base` is the frame that the entry's table belongs to. The session's own frame has no entry. */
  constructor(
    readonly entry?: Entry,
    readonly parent?: Frame,
    readonly base?: Frame,
  ) {
    this.#clock = parent ? parent.#clock : { now: 0 };
    this.#madeAt = this.#clock.now;
    this.name = joinNames(base?.name ?? '', entry?.name ?? '');
    this.chain = parent ? [this, ...parent.chain] : [];
    this.flags = [...(entry?.shape.scopeFlags ? [entry.shape.scopeFlags] : []), ...(parent?.flags ?? [])];
    this.holder = entry?.declared.data === undefined ? parent?.holder : this;
  }

  inner(entry: Entry, base: Frame): Frame {
    this.#inner ??= new WeakMap();
    const known = this.#inner.get(entry);
    const lasts = entry.kind !== 'mode' || entry.declared.keep;
    if (known && (lasts || known.#madeAt === this.#clock.now)) return known;
    const frame = new Frame(entry, this, base);
    this.#inner.set(entry, frame);
    return frame;
  }

  /** Marks that something has happened in the session, after which a mode that is not entered starts afresh. */
  tick(): void {
    this.#clock.now++;
  }

  setData(value: unknown): void {
    this.#data = { value };
    this.holder = this;
  }

  data(view: View): unknown {
    if (this.holder !== this) return this.holder?.data(view);
    this.#data ??= {
      value: own(this.entry?.declared.data, { ...view.contextAt(this.parent), values: this.values }),
    };
    return this.#data.value;
  }

  /** Its computed members. A member that cannot be mounted is reported, and costs only itself. */
  table(view: View): Table {
    const { children, revision: revise } = this.entry?.declared ?? {};
    const { generation } = view.core;
    const known = this.#computed;
    const attempt = <T>(step: (context: ScopeContext) => T): T | undefined => {
      try {
        return step(view.contextAt(this));
      } catch (thrown) {
        faults.push(thrown);
        return undefined;
      }
    };
    const faults: unknown[] = [];
    const revision = revise && attempt(revise);
    if (known?.generation === generation && Object.is(known.revision, revision)) return known.table;
    const table = new Table();
    this.#computed = { table, generation, revision };
    for (const member of attempt((context) => [...(children?.(context) ?? [])]) ?? []) {
      attempt(() => table.mount([member]));
    }
    view.core.hasComputedSecrets ||= table.hasSecrets;
    for (const thrown of faults) view.core.report(thrown);
    return table;
  }
}

/** The frame that an entry runs in. A scope runs in its own. One that has been entered is the one in `stack`. */
export function frameOf(entry: Entry, base: Frame, stack: readonly Frame[]): Frame {
  const step = (frame: Frame, scope: Entry): Frame =>
    stack.find((entered) => entered.entry === scope) ?? frame.inner(scope, base);
  const at = (node: Node | undefined): Frame => {
    if (!node) return base;
    const { scope, parent } = node;
    return scope ? step(scope.collections.reduce(step, at(parent)), scope) : at(parent);
  };
  const frame = at(entry.node);
  if (entry.kind !== 'command' && entry.kind !== 'collection') return frame;
  const inner = entry.collections.reduce(step, frame);
  return entry.kind === 'collection' ? step(inner, entry) : inner;
}
