import type { Session } from '@virgule/store';
import { type Draft, emptyDraft, setText } from '../editor/draft.js';
import { edit } from '../editor/edit.js';
import { stepLine, stepWord } from '../editor/motion.js';
import type { Intent } from '../keys/actions.js';
import { moveSelection } from '../list.js';
import type { MenuItem, ViStatus } from '../snapshot.js';
import type { ViEditor } from '../vi/editor.js';
import type { HistoryRequest, ViOutcome } from '../vi/vi.js';
import { batchOf } from './batch.js';
import { type Check, check } from './check.js';
import { Menu } from './menu.js';
import { Recall } from './recall.js';

/** A search of the lines entered so far. */
export interface Search {
  readonly query: Draft;
  readonly items: readonly MenuItem[];
  readonly selected: number;
}

const reopensMenu = new Set(['type', 'replace', 'backspace', 'kill-word-left', 'kill-to-space']);
const needsMenu = new Set(['complete', 'complete-previous', 'down']);
const takesSuggestion = new Set(['right', 'word-right', 'line-end']);
const editsQuery = new Set([...reopensMenu, 'paste', 'kill-to-start']);

/** The line being typed, with its menu, suggestion, recall and search. */
export class Line {
  /** Set while vi's keys edit the line. */
  vi: ViEditor | undefined;
  search: Search | undefined;
  readonly menu: Menu;
  readonly recall = new Recall();
  /** Enter was pressed on this very text, and refused. */
  insisted = false;
  /** Whether the menu and suggestions come unasked. */
  isEager = true;
  #draft: Draft = emptyDraft;
  /** The search whose line was last taken, for vi's `n`. */
  #lastSearch: Search | undefined;
  #checked: { draft: Draft; check: Check } | undefined;

  constructor(
    private readonly session: Session,
    changed: () => void,
  ) {
    this.menu = new Menu(session, changed);
  }

  get draft(): Draft {
    return this.#draft;
  }

  set draft(draft: Draft) {
    this.#draft = this.vi?.follow(draft) ?? draft;
  }

  get viStatus(): ViStatus | undefined {
    return this.search ? undefined : this.vi?.status;
  }

  get check(): Check {
    if (this.#checked?.draft !== this.draft) {
      this.#checked = { draft: this.draft, check: check(this.session, this.draft, this.insisted) };
    }
    return this.#checked.check;
  }

  /** The rest of a past line that starts as this one does. */
  get suggestion(): string {
    const { text, cursor } = this.draft;
    const begun = text !== '' && text !== this.session.store.prefix && cursor === text.length;
    if (!this.isEager || !begun || this.recall.walking || this.menu.selected >= 0) return '';
    const past = this.recall.suggest(text, (line) => {
      const { problems, words } = this.session.inspect(line);
      return problems.length === 0 && !words.some((word) => word.secret);
    });
    return past?.slice(text.length) ?? '';
  }

  /** Says that commands or state may have changed, so that the line has to be checked again. */
  recheck(): void {
    this.#checked = undefined;
  }

  /** The completions that are still on their way, if a key's meaning depends on them. */
  awaitsMenu({ action }: Intent): Promise<void> | undefined {
    return !this.search && needsMenu.has(action) ? this.menu.pending : undefined;
  }

  /** Replaces the text, in a way that can be undone. Vi goes on in insert mode. */
  set(text: string, cursor?: number): void {
    this.search = undefined;
    this.#startAfresh((draft) => setText(draft, text, cursor));
  }

  /** Whether Enter has to start a new line, since the draft is a statement that needs more. */
  get isUnfinished(): boolean {
    const { draft, session } = this;
    return !session.isComplete(draft.text) && !batchOf(session, draft.text);
  }

  /** Says whether the line may be entered. One that would be refused stays, with its problems shown. */
  validate(): boolean {
    const { draft, session } = this;
    if (batchOf(session, draft.text)) return true;
    const { problems, masked, asksForMissing } = session.inspect(draft.text);
    if (problems.length === 0 || asksForMissing) return true;
    this.recall.add(masked);
    this.menu.close();
    this.insisted = true;
    this.recheck();
    return false;
  }

  /** Gives the drafts to run, and starts afresh. */
  take(): Draft[] {
    const { draft, session } = this;
    this.#startAfresh(({ kills }) => ({ ...emptyDraft, kills }));
    return batchOf(session, draft.text)?.map(({ line }) => ({ ...emptyDraft, text: line })) ?? [draft];
  }

  /** Acts on a key, and says whether it changed anything. A promise holds later keys back. */
  handle(intent: Intent): boolean | Promise<void> {
    let rest: Intent | undefined = intent;
    while (rest) {
      const outcome: ViOutcome | undefined = this.search ? undefined : this.vi?.handle(rest);
      if (!outcome) return this.#handle(rest);
      this.#change(outcome.state.draft, false);
      if (outcome.history) this.#visitHistory(outcome.history);
      rest = outcome.rest;
    }
    return true;
  }

  #handle(intent: Intent): boolean | Promise<void> {
    if (this.search) return this.#searchKey(this.search, intent);
    const { action } = intent;
    const { menu } = this;
    if (action === 'complete' && !menu.isOpen) return this.#openMenu();
    if (action === 'complete' || (action === 'submit' && menu.selected >= 0)) return this.#accept();
    // Up leads into the menu only once the user is in it; before that it recalls.
    if (menu.items.length > 0 && (menu.selected >= 0 || (action !== 'up' && !action.startsWith('page')))) {
      const selected = moveSelection(menu.selected, menu.items.length, intent);
      if (selected !== undefined) {
        menu.selected = selected;
        return action === 'choose' ? this.#accept() : true;
      }
    }
    if (action === 'cancel') {
      const wasShown = menu.items.length > 0;
      menu.close();
      return wasShown;
    }
    if (action === 'search-history') this.#find(emptyDraft);
    else if (action === 'up' || action === 'down') this.#vertical(action);
    else return this.#edit(intent);
    return true;
  }

  #edit(intent: Intent): boolean {
    const { draft } = this;
    const { action } = intent;
    const offered = takesSuggestion.has(action) ? this.suggestion : '';
    const taken = action === 'word-right' ? stepWord({ ...emptyDraft, text: offered }, 1) : offered.length;
    const next = edit(draft, offered ? { action: 'paste', text: offered.slice(0, taken) } : intent);
    if (next !== draft) this.#change(next, reopensMenu.has(action) && next.text !== draft.text);
    return next.text !== draft.text || next.cursor !== draft.cursor;
  }

  /** Makes a change that is no part of what vi is in the middle of. */
  #startAfresh(change: (draft: Draft) => Draft): void {
    this.#change(this.vi?.restart(change) ?? change(this.draft), false);
  }

  #change(draft: Draft, reopen: boolean): void {
    if (draft.text !== this.draft.text) {
      this.insisted = false;
      this.recall.stay();
    }
    this.draft = draft;
    const isTyping = this.vi?.isInserting ?? true;
    const wanted = reopen && isTyping && this.isEager && draft.folds.length === 0 && draft.text.trim() !== '';
    if (wanted) this.menu.open(draft);
    else this.menu.close();
  }

  async #openMenu(): Promise<void> {
    const { draft, menu } = this;
    menu.open(draft);
    await menu.pending;
    if (this.draft === draft && menu.items.length === 1) this.#accept();
  }

  #accept(): true {
    const applied = this.menu.apply(this.draft.text);
    if (applied) this.#change(setText(this.draft, applied.line, applied.cursor), true);
    return true;
  }

  #vertical(action: 'up' | 'down'): void {
    const { draft, recall } = this;
    const browsing = recall.walking && draft.cursor === draft.text.length;
    this.menu.close();
    if (!browsing && stepLine(draft, action === 'up' ? -1 : 1) !== undefined) {
      this.draft = edit(draft, { action });
      return;
    }
    this.#recallLine(action === 'up' ? 'older' : 'newer');
  }

  #recallLine(direction: 'older' | 'newer', cursor?: number): void {
    const found = this.recall.step(this.draft, direction);
    this.draft = typeof found === 'string' ? setText(this.draft, found, cursor) : found;
    this.insisted = false;
  }

  #visitHistory({ kind, count }: HistoryRequest): void {
    const last = this.#lastSearch;
    if (kind === 'search') this.#find(emptyDraft);
    else if (kind === 'older' || kind === 'newer')
      for (let left = count; left > 0; left--) this.#recallLine(kind, 0);
    else if (last) {
      const selected = last.selected + (kind === 'older-match' ? count : -count);
      if (last.items[selected]) this.#takeFound({ ...last, selected });
    }
  }

  /** Puts the line that a search has selected in the draft. Vi stays in its mode. */
  #takeFound(search: Search): void {
    const text = search.items[search.selected]?.value ?? this.draft.text;
    this.search = undefined;
    this.#lastSearch = search;
    this.#change(setText(this.draft, text, this.vi?.isInserting === false ? 0 : undefined), false);
  }

  #find(query: Draft): void {
    this.menu.close();
    this.search = { query, items: this.recall.search(query.text), selected: 0 };
  }

  #searchKey(search: Search, intent: Intent): boolean | Promise<void> {
    const { action } = intent;
    const moving = action === 'search-history' ? ({ action: 'down' } as const) : intent;
    const selected = moveSelection(search.selected, search.items.length, moving);
    if (action === 'choose') this.#takeFound({ ...search, selected: intent.index });
    else if (selected !== undefined) this.search = { ...search, selected };
    else if (editsQuery.has(action)) this.#find(edit(search.query, intent));
    else if (action === 'cancel') this.search = undefined;
    else {
      this.#takeFound(search);
      return action === 'submit' || action === 'complete' || this.handle(intent);
    }
    return true;
  }
}
