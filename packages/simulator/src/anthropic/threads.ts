import { ExpiringStore, MAX_STORED_CHARS } from '../expiring-store.ts';
import { asObject, asObjects, asString, isSet, type Json } from '../json.ts';
import { renderSettings } from '../prompt/render-value.ts';
import { badRequest, Rejection } from '../rejection.ts';
import { MINUTE } from '../time.ts';
import { withoutMarkers } from './markers.ts';

const IDLE_MS = 5 * MINUTE;

const CONSTANT_FIELDS = [
  'cache_control',
  'betas',
  'model',
  'thinking',
  'tool_choice',
  'output_config',
  'context_management',
  'mcp_servers',
];

interface Thread {
  /** The last request with its betas, and with the reply appended to its messages. */
  request: Json;
  isContinued: boolean;
  expiresAt: number;
}

export function continuesThread(body: Json): boolean {
  return asObject(body.thread).type === 'continue';
}

function previousIdOf(body: Json): string {
  return asString(asObject(body.thread).previous_message_id);
}

export function threadError(status: number, code: string, message: string, details?: Json): Rejection {
  return new Rejection(status, message, { details: { error_code: code, ...details } });
}

/** Conversations that the server holds. They cache nothing by themselves. */
export class Threads {
  readonly #threads: ExpiringStore<Thread>;
  readonly #now: () => number;

  constructor(now: () => number) {
    this.#now = now;
    this.#threads = new ExpiringStore(now, MAX_STORED_CHARS);
  }

  /** The request as it would be without a thread. */
  expand(account: string, body: Json, betas: string[]): Json {
    if (!continuesThread(body)) return body;
    const id = previousIdOf(body);
    const thread = this.#threads.get(account + id);
    if (!thread) throw threadError(404, 'thread_not_found', `No thread was found for ${id}.`);
    if (thread.isContinued)
      throw threadError(400, 'thread_already_continued', `${id} was already continued.`);
    const stored = thread.request;
    if (isSet(body.system) || isSet(body.tools)) {
      throw badRequest('`system` and `tools` must be omitted when continuing a thread');
    }
    const sent: Json = { ...body, betas };
    const changed = CONSTANT_FIELDS.filter(
      (key) => renderSettings(sent[key]) !== renderSettings(stored[key]),
    );
    if (changed.length > 0) {
      const message = `These fields must stay the same across a thread: ${changed.join(', ')}.`;
      throw threadError(400, 'thread_fingerprint_mismatch', message);
    }
    const messages = [...asObjects(stored.messages), ...asObjects(body.messages)];
    return { ...body, system: stored.system, tools: stored.tools, messages };
  }

  keep(account: string, request: Json, reply: Json, chars: number): void {
    const previous = this.#threads.get(account + previousIdOf(request));
    if (previous) previous.isContinued = true;
    const messages = [...asObjects(request.messages), { role: 'assistant', content: reply.content }];
    this.#threads.set(
      account + asString(reply.id),
      {
        request: { ...request, messages: messages.map(withoutMarkers) },
        isContinued: false,
        expiresAt: this.#now() + IDLE_MS,
      },
      chars,
    );
  }
}
