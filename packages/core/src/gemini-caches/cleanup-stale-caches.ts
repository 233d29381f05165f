import { attachmentOf } from '../intercept/attachment.ts';
import { geminiCacheApi } from '../intercept/gemini/cache-api.ts';
import { isObject } from '../json.ts';
import { resolveOptions } from '../options.ts';
import type { Engine } from '../pipeline/engine.ts';
import { scopeOf } from '../pipeline/read-request.ts';
import { openCacheRegistry } from '../platform/cache-registry.ts';
import { Log } from '../report/log.ts';
import { OwnRequests } from '../savers/own-requests.ts';
import { HOUR } from '../time.ts';
import { Directory, type Surroundings } from './directory.ts';
import { removeOrphans } from './remove-orphans.ts';
import { withTimeouts } from './with-timeouts.ts';

/**
 * Deletes the Gemini caches that this library made for the client's account and that no live worker uses. The
 * client may be wrapped or plain. Rejects if the provider will not list its caches.
 *
 * @example
 * const { deleted } = await cleanupStaleCaches(client, { maxAgeHours: 1 });
 */
export async function cleanupStaleCaches(
  client: object,
  options: {
    /** Leave orphans that were created more recently than this. Default 0. */
    maxAgeHours?: number;
  } = {},
): Promise<{ deleted: string[]; failed: number }> {
  const maxAgeHours = maxAgeOf(options);
  const { caches, ...account } = geminiCacheApi(client);
  const api = withTimeouts(caches, new OwnRequests());
  const surroundings = surroundingsOf(client);
  const { deleted, failures } = await removeOrphans({
    directory: new Directory(surroundings),
    scope: scopeOf(account),
    api,
    listed: await api.list(),
    createdBy: surroundings.now() - maxAgeHours * HOUR,
  });
  return { deleted, failed: failures.length };
}

function maxAgeOf(options: unknown): number {
  if (isObject(options)) {
    const { maxAgeHours = 0, ...unknown } = options;
    if (typeof maxAgeHours === 'number' && maxAgeHours >= 0 && Object.keys(unknown).length === 0)
      return maxAgeHours;
  }
  throw new TypeError('cleanupStaleCaches takes one option, maxAgeHours: a number from 0 up.');
}

function surroundingsOf(client: object): Surroundings {
  const engine = attachmentOf(client)?.pipeline as Engine | undefined;
  const log = engine?.log ?? new Log(resolveOptions(undefined));
  return {
    shared: engine?.memory.shared,
    now: () => engine?.now() ?? Date.now(),
    warnOnce: (message) => log.once('warn', message, message),
    openRegistry: openCacheRegistry,
  };
}
