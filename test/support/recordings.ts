import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describeWhere } from './requirements.ts';

const folder = fileURLToPath(new URL('../../../shared/recordings/', import.meta.url));

export const describeWithRecordings = describeWhere(existsSync(folder), 'needs the recordings in ../shared');

/** Cassettes of real provider traffic; empty where the recordings are absent. */
export function loadCassettes(files = ['cache-sequences.jsonl', 'shapes.jsonl']) {
  if (!existsSync(folder)) return [];
  return files.flatMap((file) =>
    readFileSync(folder + file, 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  );
}

/** The input figures of a recorded Anthropic call, plain or streamed. */
export function recordedUsage({ response }) {
  if (typeof response !== 'string') return response?.usage;
  const start = response
    .split('\n')
    .find((line) => line.startsWith('data:') && line.includes('"message_start"'));
  return start && JSON.parse(start.slice('data:'.length)).message.usage;
}
