import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs `work` with a temporary folder as the cache home, so that simulated Gemini caches stay out of the user's registry. */
export async function withScratchCacheHome<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const usersHome = process.env.XDG_CACHE_HOME;
  const folder = mkdtempSync(join(tmpdir(), 'cacheguardian-bench-'));
  process.env.XDG_CACHE_HOME = folder;
  try {
    return await work(folder);
  } finally {
    if (usersHome === undefined) delete process.env.XDG_CACHE_HOME;
    else process.env.XDG_CACHE_HOME = usersHome;
    rmSync(folder, { recursive: true, force: true });
  }
}
