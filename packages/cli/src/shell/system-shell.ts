import type { SystemShell } from '@virgule/store';

interface ShellOptions {
  /** Whether stdout is kept for results, so that a program's output goes to stderr. */
  readonly isJson: boolean;
  /** Whether the lines themselves are being read from a pipe on standard input. */
  readonly isStdinTaken: () => boolean;
  /** The most bytes that are kept for a program. Default 256 MiB. */
  readonly pipeLimit: number | undefined;
}

/** The user's shell and files. What does the work is loaded when a line first needs it. */
export function systemShell({ isJson, isStdinTaken, pipeLimit = 2 ** 28 }: ShellOptions): SystemShell {
  return {
    async run(line, { input, signal }) {
      const { runProgram } = await import('./run-program.js');
      const stdout = isJson ? process.stderr : process.stdout;
      return runProgram(line, { input, sharesStdin: !isStdinTaken(), stdout, signal });
    },
    async capture(file) {
      const { captureInFile, captureInMemory } = await import('./capture.js');
      return file ? captureInFile(file.path, file.append) : captureInMemory(pipeLimit);
    },
  };
}
