import { t } from '@virgule/schema';
import { type ContextUi, command, type Member, type SavedSession, type SavedSessions } from '@virgule/store';
import { category } from '../commands.js';
import { latest } from '../flags.js';
import { announceResumed, findSession, metadataText } from './resume.js';
import type { Saver } from './saver.js';

type Summary = Omit<SavedSession, 'state'>;

/** A time as the user's own clock shows it, such as `2026-03-09 14:05`. */
function localTime(iso: string): string {
  const time = new Date(iso);
  if (Number.isNaN(time.getTime())) return iso;
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000)
    .toISOString()
    .slice(0, 16)
    .replace('T', ' ');
}

/** Asks which session to resume, those of `folder` first. With no terminal, the answer is the first. */
async function pickSession(
  ui: ContextUi,
  all: readonly Summary[],
  folder: string | undefined,
): Promise<string | undefined> {
  const isHere = (saved: Summary): boolean => metadataText(saved, 'folder') === folder;
  const choices = [...all.filter(isHere), ...all.filter((saved) => !isHere(saved))].map((saved) => ({
    value: saved.id,
    label: metadataText(saved, 'title') ?? saved.id,
    summary: [localTime(saved.savedAt), isHere(saved) ? undefined : metadataText(saved, 'folder')]
      .filter(Boolean)
      .join('  '),
  }));
  if (choices.length === 0) return undefined;
  return ui.ask({ type: 'fuzzy', message: 'Resume which session?', choices, default: choices[0]?.value });
}

/** `sessions` and `resume`. */
export function sessionCommands(saver: Saver, sessions: SavedSessions): Member[] {
  const ids = async () =>
    (await sessions.list()).map((saved) => ({
      value: saved.id,
      summary: metadataText(saved, 'title') ?? localTime(saved.savedAt),
    }));
  return [
    command({
      name: 'sessions',
      summary: 'List the saved sessions',
      category,
      flags: { title: t.string().optional().describe('Give the current session this title instead') },
      async run({ title }, { ui }) {
        if (title !== undefined) return saver.setTitle(title);
        const all = await sessions.list();
        const rows = all.map((saved) => [
          `${saved.id === saver.id ? '*' : ' '} ${saved.id}`,
          ...['title', 'folder', 'lastCommand'].map((key) => metadataText(saved, key) ?? ''),
        ]);
        if (all.length === 0) ui.print('There are no saved sessions.', { tone: 'muted' });
        else ui.show({ type: 'table', columns: ['  Id', 'Title', 'Folder', 'Last command'], rows });
        return all.map(({ id, savedAt, metadata }) => ({
          id,
          savedAt,
          ...metadata,
          current: id === saver.id,
        }));
      },
    }),
    command({
      name: 'resume',
      summary: 'Carry on a saved session',
      category,
      args: { id: t.string().optional().complete(ids) },
      async run({ id }, { ui, session }) {
        const wanted = id ?? (await pickSession(ui, await sessions.list(), saver.folder)) ?? latest;
        const saved = await findSession(sessions, wanted, saver.folder);
        await saver.carryOn(saved);
        ui.print(`Resumed ${saved.id}.`, { tone: 'success' });
        await announceResumed(session, saved, saver.folder);
        return { id: saved.id };
      },
    }),
  ];
}
