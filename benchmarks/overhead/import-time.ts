import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Target } from '../support/report.ts';
import { median } from './instant.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ROUNDS = 11;

function importMs(name: string): number {
  const script = `const start = performance.now(); await import('${name}'); console.log(String(performance.now() - start));`;
  return Number(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT, encoding: 'utf8' }),
  );
}

/** Imports the built package and `openai` in turn, each in a new process. */
export async function measureImport(): Promise<Target[]> {
  execFileSync('npm', ['run', '--silent', 'build'], { cwd: ROOT, stdio: 'ignore' });
  const rounds = Array.from(
    { length: ROUNDS },
    () => [importMs('cacheguardian'), importMs('openai')] as const,
  );
  const [ours, theirs] = [median(rounds.map(([time]) => time)), median(rounds.map(([, time]) => time))];
  const measured = `${ours.toFixed(0)} ms against ${theirs.toFixed(0)} ms`;
  return [
    {
      claim: 'importing takes under a quarter of the time of importing openai',
      met: ours < theirs / 4,
      measured,
    },
  ];
}
