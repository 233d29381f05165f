import type { Prompt } from './conversation.ts';

/** The answers are not used, so they are kept short. On every API this bounds thinking too. */
export const MAX_OUTPUT_TOKENS = 64;

export interface Access {
  apiKey: string;
  baseUrl: string;
  fetch: typeof fetch;
}

/** How to ask one provider, through its SDK or without. Clients never retry, so one call is billed once. */
export interface Api<Sdk = unknown, Client extends object = object, Params extends object = object> {
  label: string;
  model: string;
  sdkName: string;
  keyVariables: string[];
  baseUrlVariable: string;
  baseUrl: string;
  toParams(prompt: Prompt): Params;
  createClient(sdk: Sdk, access: Access): Client;
  send(client: Client, params: Params): Promise<unknown>;
  toHttp(params: Params, apiKey: string): { path: string; headers: Record<string, string>; body: object };
}
