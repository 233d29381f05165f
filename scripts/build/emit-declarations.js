import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { ENTRIES } from './entries.js';
import { reachableDeclarations } from './reachable-declarations.js';

const TSC = 'node_modules/typescript/bin/tsc';
const RELATIVE_IMPORT = /((?:from |import |import\()['"]\.[^'"]*)\.ts(?=['"])/g;
const FORMATS = [
  { declaration: '.d.ts', script: '.js' },
  { declaration: '.d.cts', script: '.cjs' },
];

/**
 * Writes dist/types, once for each module format.
 * @returns {Promise<void>}
 */
export async function emitDeclarations() {
  const emitted = mkdtempSync(join(tmpdir(), 'cacheguardian-types-'));
  try {
    await promisify(execFile)(process.execPath, [TSC, '-p', 'tsconfig.build.json', '--outDir', emitted]);
    const entries = Object.values(ENTRIES).map((entry) => join(emitted, relative('packages', entry)));
    for (const [source, text] of reachableDeclarations(entries)) {
      const stem = join('dist/types', relative(emitted, source)).replace(/\.ts$/, '');
      mkdirSync(dirname(stem), { recursive: true });
      for (const { declaration, script } of FORMATS) {
        writeFileSync(stem + declaration, text.replace(RELATIVE_IMPORT, `$1${script}`));
      }
    }
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
}
