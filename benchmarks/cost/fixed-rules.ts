import { isDeepStrictEqual } from 'node:util';
import { editing } from '../support/plain.ts';
import type { Strategy } from '../support/run-steps.ts';
import type { Json } from '../support/workload.ts';
import { type Marks, type Outline, outline, placeMarkers } from './place-markers.ts';
import { sortTools, sortToolsAndKeys } from './steady-order.ts';

/** Our re-implementation of a published placement rule. */
interface FixedRule {
  name: string;
  anthropicOnly?: boolean;
  reorder?(params: Json): Json;
  marks(request: Outline, context: { previous: Outline | undefined; minimumTokens: number }): Marks;
}

const GUARDIAN_CHARACTERS_PER_TOKEN = 4;
const GUARDIAN_MIDDLE_MARK = { aboveBlocks: 20, leastTurns: 17, turn: 14 };

const RULES: FixedRule[] = [
  // On OpenAI this is what the plain SDK gets.
  { name: 'Native automatic', anthropicOnly: true, marks: () => ({ automatic: true }) },
  { name: 'System only', marks: () => ({ lastTool: true, system: 'last' }) },
  { name: 'System + last', marks: ({ turns }) => ({ system: 'last', turns: [turns.length - 1] }) },
  {
    name: 'System + last, 1h',
    anthropicOnly: true,
    marks: ({ turns }) => ({ system: 'last', turns: [turns.length - 1], ttl: '1h' }),
  },
  {
    name: 'Vercel gateway',
    marks: ({ turns }) => {
      const beforeLastUser = turns.findLastIndex((turn) => turn.role === 'user') - 1;
      return { turns: [beforeLastUser, turns.length - 1], ...(beforeLastUser < 0 && { system: 'last' }) };
    },
  },
  {
    name: 'opencode',
    marks: ({ turns }) => ({ system: 'first-two', turns: [turns.length - 2, turns.length - 1] }),
  },
  { name: 'prompt-cache-optimizer', reorder: sortTools, marks: whatRepeated },
  { name: 'Python CacheGuardian', reorder: sortToolsAndKeys, marks: guardianMarks },
];

/** Marks only what was the same in the client's previous call. */
function whatRepeated(request: Outline, { previous }: { previous: Outline | undefined }): Marks {
  if (!previous) return {};
  const firstChange = request.turns.findIndex(
    (turn, index) => !isDeepStrictEqual(turn, previous.turns[index]),
  );
  return {
    lastTool: isDeepStrictEqual(request.tools, previous.tools),
    ...(isDeepStrictEqual(request.system, previous.system) && { system: 'last' }),
    turns: [(firstChange === -1 ? request.turns.length : firstChange) - 1],
  };
}

function guardianMarks({ turns }: Outline, { minimumTokens }: { minimumTokens: number }): Marks {
  const items = turns.flatMap((turn) => turn.items);
  const marked: number[] = [];
  if (JSON.stringify(items).length / GUARDIAN_CHARACTERS_PER_TOKEN >= minimumTokens) {
    marked.push(Math.max(0, turns.length - (turns.at(-1)?.role === 'user' ? 2 : 1)));
    const blocks = items.flatMap((item) => item.content).length;
    const { aboveBlocks, leastTurns, turn } = GUARDIAN_MIDDLE_MARK;
    if (blocks > aboveBlocks && turns.length >= leastTurns) marked.push(turn);
  }
  return { lastTool: true, system: 'last', turns: marked };
}

export function fixedRules(provider: 'anthropic' | 'openai', minimumTokens: number): Strategy[] {
  return RULES.filter((rule) => provider === 'anthropic' || !rule.anthropicOnly).map((rule) =>
    editing(rule.name, (api) => {
      let previous: Outline | undefined;
      return (original) => {
        const params = rule.reorder?.(original) ?? original;
        const request = outline(params, api);
        const marks = rule.marks(request, { previous, minimumTokens });
        previous = request;
        return placeMarkers(params, api, marks);
      };
    }),
  );
}
