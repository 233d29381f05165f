// Builds dist/ from the private packages. Plain JavaScript, because npm runs it on Node 20 when it installs from git.
import { rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundleAll } from './build/bundle-all.js';
import { emitDeclarations } from './build/emit-declarations.js';
import { licenceNotices } from './build/licence-notices.js';

const root = fileURLToPath(new URL('..', import.meta.url));
process.chdir(root);

rmSync('dist', { recursive: true, force: true });
const [inputs] = await Promise.all([bundleAll(root), emitDeclarations()]);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licenceNotices(inputs));
