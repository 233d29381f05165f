import { setTimeout } from 'node:timers/promises';

/** Everything outside the process that `demo` and `verify` touch, so that tests can stand in for it. */
export interface Host {
  env: Record<string, string | undefined>;
  /** Reaches the live APIs. */
  fetch: typeof fetch;
  now(): number;
  pause(ms: number): Promise<void>;
  /** Rejects if the package is not installed. */
  importSdk(name: string): Promise<unknown>;
  print(line: string): void;
  printError(line: string): void;
}

export const PROCESS_HOST: Host = {
  env: process.env,
  fetch: (input, init) => fetch(input, init),
  now: () => Date.now(),
  pause: (ms) => setTimeout(ms),
  importSdk: (name) => import(name),
  print: (line) => console.log(line),
  printError: (line) => console.error(line),
};
