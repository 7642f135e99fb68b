import type { Outcome } from '../api/errors.js';
import type { Setting } from '../api/members.js';
import type { Values } from '../api/needs.js';
import type { Middleware, ScopeContext, Session } from '../api/session.js';
import type { Internals } from '../declare/internals.js';
import { settingDeclarationOf } from '../declare/setting.js';
import type { Grammar, Position } from '../line/grammar.js';
import type { Reporter } from '../output/reporter.js';
import { runNestedLine } from '../run/run-line.js';
import type { BuiltInCall, Nesting, Runtime } from '../run/runtime.js';
import type { Work } from '../run/work.js';
import { afterEntering, afterLeaving, type EnteredScopes, pinnedTo } from '../tree/entered-scopes.js';
import type { Stack } from '../tree/stack.js';
import type { Target } from '../tree/target.js';
import type { Tree } from '../tree/walk.js';
import { createInternals } from './internals.js';
import type { SharedSession } from './shared.js';
import { SessionTree } from './tree.js';

/** Where a view stands. Only one that is supposed, to read a line with, has aliases other than the session's. */
type Standpoint = Pick<Position, 'scopes'> & Partial<Position>;

/** A session seen from some entered scopes. It gives the layers beneath the `Runtime` and `Grammar` that they ask for. */
export class View implements Runtime {
  readonly session: Session;
  readonly reporter: Reporter;
  readonly work: Work;
  readonly stdin: Runtime['stdin'];
  grammar: Grammar;
  readonly #tree: Tree;
  readonly #supposedAliases: Position['aliases'] | undefined;
  readonly #sessionFor: (view: View) => Session;

  /** `sessionFor` makes the public face of a view. */
  constructor(
    readonly shared: SharedSession,
    { scopes, aliases }: Standpoint,
    sessionFor: (view: View) => Session,
  ) {
    this.reporter = shared.reporter;
    this.work = shared.work;
    this.stdin = shared.stdin;
    this.session = sessionFor(this);
    this.#sessionFor = sessionFor;
    this.#supposedAliases = aliases;
    this.#tree = new SessionTree(shared, this.session);
    this.grammar = this.#grammarIn(scopes);
  }

  get contexts(): Values {
    return this.shared.contexts;
  }
  get middleware(): readonly Middleware[] {
    return this.shared.store.middleware;
  }

  loadConfig(): Promise<void> | undefined {
    return this.shared.config.load();
  }

  enter(scope: Target): void {
    this.grammar = this.#grammarIn(afterEntering(this.grammar.scopes, scope));
    this.#tree.rootFrame.endTurn();
  }

  /** Says whether there was a scope to leave. */
  leave(): boolean {
    const scopes = afterLeaving(this.grammar.scopes);
    if (scopes) this.grammar = this.#grammarIn(scopes);
    return scopes !== undefined;
  }

  pinnedTo(stack: Stack): View {
    return new View(this.shared, { scopes: pinnedTo(stack) }, this.#sessionFor);
  }

  settingValue(setting: Setting<unknown, never>, context: ScopeContext): unknown {
    return this.shared.settings.get(settingDeclarationOf(setting), context);
  }

  internalsFor(call: BuiltInCall): Internals {
    return createInternals(this.shared, call, this.grammar.scopes.stack.at(-1)?.name);
  }

  runNested(line: string, nesting: Nesting): Promise<Outcome> {
    return runNestedLine(this, line, nesting);
  }

  #grammarIn(scopes: EnteredScopes): Grammar {
    const { shared } = this;
    const supposed = this.#supposedAliases;
    return {
      tree: this.#tree,
      syntax: shared.store.syntax,
      globalFlags: shared.globalFlags,
      env: shared.env,
      scopes,
      get aliases() {
        return supposed ?? shared.aliases.all;
      },
      // It has a view of its own, so that an author's `when` sees the supposed scopes in `session.scopes`.
      supposing: (change) =>
        new View(shared, { scopes, aliases: supposed, ...change }, this.#sessionFor).grammar,
    };
  }
}
