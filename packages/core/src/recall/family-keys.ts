import { digestOf } from '../prompt/fingerprint.ts';
import type { Prompt } from '../prompt/prompt.ts';
import { rememberLast } from '../remember-last.ts';
import type { FamilyKeys } from './subject.ts';

const HEAD_LENGTH = 160;

/** Besides sparing a hash, this lets a family's many records share one string. */
const digests = {
  family: rememberLast(digestOf),
  kin: rememberLast(digestOf),
  model: rememberLast(digestOf),
  routing: rememberLast((text) => `cg-${digestOf(text)}`),
};

export function familyKeysOf(prompt: Prompt, scope: string, model: string): FamilyKeys {
  const toolNames: string[] = [];
  let system = '';
  let systemField: unknown;
  let opening = '';
  for (const { section, name, value, location } of prompt.segments) {
    const head = typeof value === 'string' ? value.slice(0, HEAD_LENGTH) : '';
    if (section === 'tools') toolNames.push(name ?? '');
    if (section === 'system' && !system) [system, systemField] = [head, location[0]];
    if (section !== 'messages') continue;
    opening = head;
    break;
  }
  const steadySystem = system.replace(/[\da-f]*\d[\da-f]*/gi, '').slice(0, HEAD_LENGTH / 2);
  // A request that continues a stored response no longer shows the input, and must still get the same key.
  const routedBy = !prompt.storedAs ? system || opening : systemField === 'input' ? '' : system;
  return {
    family: digests.family(`${scope} ${model} ${toolNames.length} ${steadySystem}`),
    kin: digests.kin(`${scope} ${model} ${toolNames.length > 0} ${system !== ''} kin`),
    model: digests.model(`${scope} ${model}`),
    routing: digests.routing(`${model} ${toolNames[0]} ${routedBy}`),
  };
}
