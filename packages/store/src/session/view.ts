import type { Line, Signature } from '@virgule/parser';
import type { ScopeContext, Values } from '../api/needs.js';
import type { Session } from '../api/session.js';
import { matchName } from '../line/by-name.js';
import { Frame } from '../tree/frame.js';
import { listBeneath } from '../tree/list.js';
import type { Target } from '../tree/walk.js';
import type { SessionCore } from './core.js';
import { ViewSession } from './session.js';

const none: readonly never[] = [];

/** A session seen from a stack of entered scopes. */
export class View {
  readonly nesting: number;
  readonly session: Session;
  /** Whether it is reading a line that is the value of another. */
  isInner = false;

  /** Scopes below `floor` cannot be left. A rehearsal has `ownAliases`, so that it changes no real ones. */
  constructor(
    readonly core: SessionCore,
    public stack: readonly Frame[],
    readonly floor = 0,
    readonly ownAliases?: Map<string, string>,
  ) {
    this.nesting = core.store.limits.nesting;
    this.session = new ViewSession(this);
  }

  get aliases(): Map<string, string> | undefined {
    return this.ownAliases ?? this.core.aliases;
  }

  rehearsal(): View {
    return new View(this.core, this.stack, this.floor, new Map(this.aliases));
  }

  /** A view that cannot leave any of `stack`. */
  derive(stack: readonly Frame[]): View {
    return new View(this.core, stack, stack.length);
  }

  /** Whether `stack` has a route that was given as a prefix, rather than entered. */
  lacksRouteOf(stack: readonly Frame[]): boolean {
    return stack.some((frame) => frame.entry?.kind === 'route' && !this.stack.includes(frame));
  }

  /** The view for the command that `target` is piped into. A route covers the whole pipe, up to another route. */
  downstream(target: Target | undefined, next: string | undefined): View {
    return target && this.lacksRouteOf(target.stack) && next?.[0] !== '@'
      ? new View(this.core, target.stack, target.stack.length, this.ownAliases)
      : this;
  }

  globalsFor(line: Pick<Line, 'isArgv'>): readonly Signature[] {
    return line.isArgv ? this.core.globals : none;
  }

  /** The data of the frame's nearest scope that has some, or else of the entered scopes. */
  dataAt(frame: Frame | undefined, stack: readonly Frame[] = none): unknown {
    const holder =
      frame?.holder ?? (stack.length === 0 ? undefined : stack.findLast((one) => one.holder)?.holder);
    return holder?.data(this);
  }

  /** For callers that cannot fail. Running the command reports the fault. */
  dataOrNothing(frame: Frame | undefined, stack?: readonly Frame[]): unknown {
    try {
      return this.dataAt(frame, stack);
    } catch {
      return undefined;
    }
  }

  contextAt(frame: Frame | undefined, stack?: readonly Frame[]): ScopeContext {
    const { state, config, contexts } = this.core;
    return { state, config, contexts, data: this.dataAt(frame, stack), session: this.session };
  }

  /** What is shown beneath a command's name, whichever table it is in. */
  beneath({ name }: Target): Target[] {
    const entered = this.stack.findLast((frame) => name.startsWith(`${frame.name} `))?.name.length ?? 0;
    return listBeneath(this, matchName(this, name.slice(entered)).stages.at(-1)?.places ?? []);
  }

  /** The target with a frame fit for a new visit. */
  prepare(target: Target, values: Values, data?: unknown): Target {
    const { entry, frame: old } = target;
    const isUsed = entry.kind === 'mode' && !entry.declared.keep && this.stack.includes(old);
    if (!isUsed && data === undefined && entry.shape.signature.parameters.length === 0) return target;
    const frame = new Frame(entry, old.parent, old.base);
    frame.values = values;
    if (data !== undefined) frame.setData(data);
    return { ...target, frame };
  }

  /** Enters a scope, and the modes and routes around it. One that is entered already is entered anew. */
  enter({ entry, frame, stack }: Target): void {
    const at = stack.findIndex((entered) => entered.entry === entry);
    const below = at < 0 ? stack : stack.slice(0, Math.max(at, this.floor));
    const around = frame.chain.filter(
      (outer) => outer === frame || (/mode|route/.test(outer.entry?.kind ?? '') && !below.includes(outer)),
    );
    this.stack = [...below, ...around.reverse()];
    if (!this.ownAliases) frame.tick();
  }

  leave(): boolean {
    if (this.stack.length <= this.floor) return false;
    this.stack = this.stack.slice(0, -1);
    return true;
  }
}
