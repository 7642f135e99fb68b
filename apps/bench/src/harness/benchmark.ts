/** What a benchmark is given. */
export interface Run {
  /** An empty folder, which is removed afterwards. */
  readonly folder: string;
  /** Gives the first value in a full run, and the second in a quick one. */
  pick<T>(full: T, quick: T): T;
}

/** A line of a table. One with no verdict is there for reference. */
export interface Row {
  readonly cells: readonly string[];
  readonly holds?: boolean;
}

/** Measures something. It throws if anything that it ran gave a wrong answer. */
export type Benchmark = (run: Run) => Promise<Row[]>;

/** A table, and the benchmarks that fill it. */
export interface Section {
  readonly name: string;
  readonly title: string;
  readonly note: string;
  readonly headings: readonly string[];
  /** What each benchmark's process may use before it is stopped. */
  readonly cap: { readonly seconds: number; readonly heapMiB: number };
  /** Loaded on demand, so that no process holds another benchmark's peers. */
  readonly benchmarks: Readonly<Record<string, () => Promise<Benchmark>>>;
}

/** What a benchmark's process sends back. */
export type Report = { readonly rows: readonly Row[] } | { readonly failure: string };
