import type { Outcome } from '../api/errors.js';
import type { RunOptions } from '../api/session-options.js';
import { failed } from '../base/failure.js';
import { commandNamed } from '../line/by-name.js';
import type { CommandCandidate } from '../line/candidates.js';
import { announceEnd, type Ended } from './announce.js';
import { CommandCall } from './command-call.js';
import { convertJson } from './convert-json.js';
import { performTarget } from './perform.js';
import type { Invocation, Runtime } from './runtime.js';
import { supervise } from './supervise.js';

async function callWithJson(
  invocation: Invocation,
  candidate: CommandCandidate,
  json: unknown,
): Promise<Ended> {
  const { run, runtime } = invocation;
  const converted = await run.wait(convertJson(runtime.grammar, candidate, json));
  if ('error' in converted) return { outcome: failed(converted.error) };
  const call = new CommandCall(invocation, candidate.target, converted);
  for (const warning of converted.warnings) call.log().warn(warning);
  return { outcome: await performTarget(call), call };
}

/** Runs a command by name, with values from outside in their JSON form. */
export function invoke(
  runtime: Runtime,
  name: string,
  json: unknown,
  { signal, ui, isQuiet }: RunOptions & Pick<Invocation, 'isQuiet'>,
): Promise<Outcome> {
  return supervise(runtime, { signal }, async (run) => {
    const startedAt = Date.now();
    const invocation: Invocation = { runtime, run, ui, isQuiet, isArgv: false, line: () => undefined };
    const found = commandNamed(runtime.grammar, name);
    const ended =
      'error' in found ? { outcome: failed(found.error) } : await callWithJson(invocation, found, json);
    await announceEnd(invocation, ended, {
      name: 'error' in found ? undefined : found.target.name,
      startedAt,
    });
    return ended.outcome;
  });
}
