import type { Random } from './random.ts';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;

export type Json = Record<string, unknown>;

export interface Tool {
  name: string;
  description: string;
  parameters: Json;
}

export interface ToolCall {
  id: string;
  name: string;
  input: Json;
}

export type Message =
  | { role: 'user'; blocks: string[] }
  | { role: 'assistant'; text?: string; calls?: ToolCall[] }
  | { role: 'tool'; results: { id: string; name: string; text: string }[] };

/** A request in no provider's format. One block of text is sent as a plain string. */
export interface Prompt {
  tools?: Tool[];
  system?: string[];
  messages: Message[];
}

/** Parameters already in one SDK's format; only the model is filled in. */
export interface NativeRequest {
  params: Json;
}

/** Requests that are launched together, this long after the workload starts. */
export interface Step {
  atMs: number;
  requests: (Prompt | NativeRequest)[];
}

export interface Workload {
  name: string;
  description: string;
  /** In any order: the runner sorts them by time, which interleaves conversations. */
  steps(random: Random): Step[];
}

/** Starts `count` independent visits, on average `meanGapMs` apart, and gathers their steps. */
export function arrivals(
  random: Random,
  { count, meanGapMs, fromMs = 0 }: { count: number; meanGapMs: number; fromMs?: number },
  visit: (atMs: number) => Step[],
): Step[] {
  let atMs = fromMs;
  return Array.from({ length: count }, () => {
    atMs += random.wait(meanGapMs);
    return visit(atMs);
  }).flat();
}

export function single(atMs: number, prompt: Prompt): Step {
  return { atMs, requests: [prompt] };
}

export function endOf(steps: Step[]): number {
  return Math.max(0, ...steps.map((step) => step.atMs));
}
