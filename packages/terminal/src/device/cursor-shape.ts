import type { ViStatus } from '@virgule/prompt';

const shapes = { usual: '\x1b[0 q', block: '\x1b[2 q', bar: '\x1b[6 q' } as const;

/** Shows vi's mode in the cursor's shape. A prompt that never uses vi leaves the shape alone. */
export class CursorShape {
  #shape: string = shapes.usual;

  /** What to write for a mode, if anything. With no mode, the terminal gets its usual cursor back. */
  changeTo(mode: ViStatus['mode'] | undefined): string {
    const shape = mode ? shapes[mode === 'insert' ? 'bar' : 'block'] : shapes.usual;
    if (shape === this.#shape) return '';
    this.#shape = shape;
    return shape;
  }

  /** What to write after a child may have changed the shape. */
  restore(): string {
    return this.#shape === shapes.usual ? '' : this.#shape;
  }
}
