import type { Json } from './json.ts';

/** A provider's refusal. `fields` go into that provider's error object. */
export class Rejection extends Error {
  readonly status: number;
  readonly fields: Json;

  constructor(status: number, message: string, fields: Json = {}) {
    super(message);
    this.status = status;
    this.fields = fields;
  }
}

export function badRequest(message: string, fields?: Json): Rejection {
  return new Rejection(400, message, fields);
}
