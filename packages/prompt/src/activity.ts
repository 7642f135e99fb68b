import type { ProgressBlock, Status } from '@virgule/store';

/** What running work shows for a while: its progress, and the header and status line. */
export class Activity {
  status: Status = {};
  readonly #work = new Set<{ block: ProgressBlock }>();

  constructor(private readonly changed: () => void) {}

  get progress(): ProgressBlock[] {
    return [...this.#work].map(({ block }) => block);
  }

  startProgress(block: ProgressBlock): { update(block: ProgressBlock): void; end(): void } {
    const entry = { block };
    this.#work.add(entry);
    this.changed();
    return {
      update: (next) => {
        entry.block = next;
        this.changed();
      },
      end: () => {
        this.#work.delete(entry);
        this.changed();
      },
    };
  }

  /** A part that is left out keeps its text. */
  setStatus({
    header = this.status.header,
    left = this.status.left,
    right = this.status.right,
  }: Status): void {
    this.status = { header, left, right };
    this.changed();
  }
}
