/** The part of Vorpal that is used here. It ships no types. */
declare module 'vorpal' {
  interface Command {
    option(flags: string, description: string): Command;
    action(run: (args: never, done?: () => void) => void): Command;
  }
  export default class Vorpal {
    command(usage: string, description: string): Command;
    execSync(line: string): unknown;
    delimiter(prompt: string): Vorpal;
    show(): Vorpal;
  }
}
