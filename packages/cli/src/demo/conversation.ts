// A scripted coding agent. The history is fixed, whatever the model answers, so that every run sends the same.

export interface Tool {
  name: string;
  description: string;
  schema: object;
}

/** A finished turn: the user asked, the agent read one file, then answered. */
export interface Exchange {
  question: string;
  call: { id: string; name: string; input: object };
  result: string;
  answer: string;
}

export interface Prompt {
  tools: Tool[];
  system: string;
  history: Exchange[];
  question: string;
}

export const TURNS = 20;

const MODULES =
  `account address basket catalogue coupon customer delivery discount invoice ledger order payment
  price product refund return review stock supplier warehouse`.split(/\s+/);

const FILES: [file: string, purpose: string][] = [
  ['model', 'types and invariants, with no input or output'],
  ['store', 'queries and transactions, one function for each'],
  ['service', 'business rules, called by the routes and the job queue'],
  ['routes', 'HTTP handlers, which validate and then call the service'],
  ['events', 'messages published after a transaction commits'],
  ['jobs', 'scheduled work, which must be safe to run twice'],
  ['errors', 'failures that callers handle, with their HTTP statuses'],
  ['permissions', 'rules of who may read or change which records'],
  ['fixtures', 'builders of valid records for use in tests'],
  ['service.test', 'tests of the rules against an in-memory store'],
];

const TOOLS: [name: string, description: string, parameters: string][] = [
  ['read_file', 'Read a text file, whole or between two lines.', 'path first_line last_line'],
  ['write_file', 'Create a file, or replace all of its content.', 'path content'],
  ['edit_file', 'Replace one exact passage of a file with another.', 'path old_text new_text'],
  ['delete_file', 'Delete a file that nothing imports any more.', 'path'],
  ['list_folder', 'List the files of a folder, with their sizes.', 'path depth'],
  ['search_text', 'Find the lines that match a regular expression.', 'pattern path'],
  ['find_references', 'Find every use of an exported name.', 'name path'],
  ['run_tests', 'Run the tests under a path and report the failures.', 'path name_filter'],
  ['check_types', 'Run the compiler and report its errors.', 'path'],
  ['run_command', 'Run a shell command in the repository.', 'command timeout_seconds'],
  ['show_diff', 'Show the changes that are not yet committed.', 'path'],
  ['commit', 'Commit the given files with a message.', 'paths message'],
];

const SYSTEM = `You are a coding agent working on the back end of an online shop, written in TypeScript.
Read a file before you change it. Keep each change small, and run the tests of the module afterwards.
Money is held in whole cents. Never edit a migration that has been applied. Answer in a sentence or two.

The repository:
${MODULES.flatMap((name) => FILES.map(([file, purpose]) => `src/${name}/${file}.ts: ${name} ${purpose}.`)).join('\n')}`;

/**
 * The request of one turn, counted from 0. Its tools come in a new order each turn, as they do when they are
 * gathered from plugins or MCP servers. `session` keeps one run from reading what another cached.
 */
export function promptOfTurn(turn: number, session: string): Prompt {
  const tools = TOOLS.map(([name, description, parameters]) => ({
    name,
    description: `${description} Acts on workspace ${session}.`,
    schema: schemaOf(parameters.split(' ')),
  }));
  const history = MODULES.slice(0, turn).map(exchangeAbout);
  return { tools: shuffled(tools, turn), system: SYSTEM, history, question: questionAbout(MODULES[turn]) };
}

function schemaOf(parameters: string[]): object {
  const properties = parameters.map((name) => [
    name,
    { type: 'string', description: `The ${name.replace('_', ' ')}.` },
  ]);
  return { type: 'object', properties: Object.fromEntries(properties), required: parameters.slice(0, 1) };
}

function questionAbout(name: string | undefined): string {
  return `Can two requests that update the same ${name} at once overwrite each other?`;
}

function exchangeAbout(name: string): Exchange {
  const result = `import { publish } from './events.ts';
import { validate } from './model.ts';
import { load, save } from './store.ts';

export async function update(id: string, changes: Changes): Promise<Result> {
  const ${name}Record = await load(id);
  if (!${name}Record) throw new NotFound('${name}', id);
  const next = validate({ ...${name}Record, ...changes, updatedAt: new Date() });
  await save(next);
  await publish('${name}.updated', { id, fields: Object.keys(changes) });
  return next;
}`;
  return {
    question: questionAbout(name),
    call: { id: `call_${name}`, name: 'read_file', input: { path: `src/${name}/service.ts` } },
    result,
    answer: `Yes. The ${name} is loaded and saved with no version check, so the later save wins.`,
  };
}

/** Seeded by the turn, with the Park-Miller generator. */
function shuffled<Item>(items: Item[], turn: number): Item[] {
  let state = (turn + 1) * 7_654_321;
  const ranked = items.map((item) => {
    state = (state * 48_271) % 2_147_483_647;
    return { item, rank: state };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}
