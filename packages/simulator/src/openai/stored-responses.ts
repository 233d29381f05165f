import type { Exchange } from '../exchange.ts';
import { ExpiringStore, MAX_STORED_CHARS } from '../expiring-store.ts';
import { asObject, asObjects, asString, isSet, type Json } from '../json.ts';
import { badRequest } from '../rejection.ts';
import { DAY } from '../time.ts';

const STORED_MS = 30 * DAY;
/** What a response weighs apart from its prompt. */
const RESPONSE_CHARS = 2000;

interface Stored {
  /** The whole conversation, ending with the response's output. */
  items: Json[];
  response: Json;
  expiresAt: number;
}

/** What the server holds for `previous_response_id`, `conversation` and item references. */
export class StoredResponses {
  readonly #responses: ExpiringStore<Stored>;

  constructor(now: () => number) {
    this.#responses = new ExpiringStore(now, MAX_STORED_CHARS);
  }

  find(account: string, id: string): Json | undefined {
    return this.#responses.get(account + id)?.response;
  }

  /** The items that come before this request's own. */
  history({ account, body }: Exchange): Json[] {
    const param = 'previous_response_id';
    if (!isSet(body[param])) return this.#responses.get(account + conversationOf(body))?.items ?? [];
    if (isSet(body.conversation))
      throw badRequest(`'${param}' and 'conversation' are mutually exclusive.`, { param });
    const previous = this.#responses.get(account + asString(body[param]));
    if (previous) return previous.items;
    throw badRequest(`Previous response with id '${asString(body[param])}' not found.`, {
      param,
      code: 'previous_response_not_found',
    });
  }

  /** The output item that a reference names. Its id begins like that of its response. */
  resolve(account: string, item: Json): Json {
    if (item.type !== 'item_reference') return item;
    const response = this.find(account, `resp_${asString(item.id).split('_')[1]}`);
    return asObjects(response?.output).find(({ id }) => id === item.id) ?? item;
  }

  keep({ account, body, at }: Exchange, input: Json[], response: Json, chars: number): void {
    const stored = { items: [...input, ...asObjects(response.output)], response, expiresAt: at + STORED_MS };
    const ids = [body.store === false ? '' : asString(response.id), conversationOf(body)];
    for (const id of ids.filter(Boolean)) this.#responses.set(account + id, stored, chars + RESPONSE_CHARS);
  }
}

function conversationOf({ conversation }: Json): string {
  return asString(conversation) || asString(asObject(conversation).id);
}
