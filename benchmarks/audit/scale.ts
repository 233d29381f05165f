import { spawnSync } from 'node:child_process';
import { closeSync, openSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { text } from '../support/content.ts';
import { createRandom, type Random } from '../support/random.ts';

const CLI = fileURLToPath(new URL('../../packages/cli/src/main.ts', import.meta.url));
/** Has the command itself say what it used, which `spawnSync` does not. */
const REPORT_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;
const START = Date.UTC(2026, 11, 20);
const TENANTS = 50;
const OPEN_CONVERSATIONS = 40;
const CHARACTERS_PER_TOKEN = 3.4;
/** Times are off by up to this much, so that lines are out of order. */
const JITTER_MS = 3000;

export interface ScaleRun {
  calls: number;
  bytes: number;
  seconds: number;
  cpuSeconds: number;
  peakBytes: number;
}

/** Writes a log of interleaved chats that has `calls` calls or `bytes` bytes, audits it in a new process and deletes it. */
export function auditAtScale(folder: string, limit: { calls?: number; bytes?: number }): ScaleRun {
  const path = join(folder, 'large.jsonl');
  try {
    const written = writeLog(path, limit);
    const args = [
      '--import',
      REPORT_USAGE,
      CLI,
      'audit',
      path,
      '--json',
      '--html',
      join(folder, 'report.html'),
    ];
    const startedAt = performance.now();
    const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    const seconds = (performance.now() - startedAt) / 1000;
    if (status !== 0 || JSON.parse(stdout).calls !== written.calls)
      throw new Error(`The audit failed: ${stderr}`);
    const used: NodeJS.ResourceUsage = JSON.parse(stderr.trim().split('\n').at(-1) ?? '');
    return {
      ...written,
      seconds,
      cpuSeconds: (used.userCPUTime + used.systemCPUTime) / 1e6,
      peakBytes: used.maxRSS * 1024,
    };
  } finally {
    rmSync(path, { force: true });
  }
}

function writeLog(path: string, limit: { calls?: number; bytes?: number }): { calls: number; bytes: number } {
  const descriptor = openSync(path, 'w');
  const written = { calls: 0, bytes: 0 };
  for (const line of chatLines(createRandom(1, 'large log'))) {
    if (written.calls >= (limit.calls ?? Infinity) || written.bytes >= (limit.bytes ?? Infinity)) break;
    written.bytes += writeSync(descriptor, line);
    written.calls++;
  }
  closeSync(descriptor);
  return written;
}

function* chatLines(random: Random): Generator<string> {
  const systems = Array.from({ length: TENANTS }, () => text(random, 2500));
  const open = new Map<number, { system: string; messages: object[] }>();
  for (let call = 0; ; call++) {
    const slot = random.int(1, OPEN_CONVERSATIONS);
    const chat = open.get(slot) ?? { system: random.pick(systems), messages: [] };
    chat.messages.push({ role: 'user', content: text(random, 120) });
    const request = JSON.stringify({ model: 'claude-sonnet-4-6', max_tokens: 500, ...chat });
    const usage = { input_tokens: Math.round(request.length / CHARACTERS_PER_TOKEN), output_tokens: 200 };
    const response = JSON.stringify({ type: 'message', usage: { ...usage, cache_read_input_tokens: 0 } });
    yield `{"at":${START + call * 1000 + random.int(0, JITTER_MS)},"request":${request},"response":${response}}\n`;
    chat.messages.push({ role: 'assistant', content: text(random, 200) });
    if (random.chance(0.12)) open.delete(slot);
    else open.set(slot, chat);
  }
}
