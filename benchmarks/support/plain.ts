import { send } from './clients.ts';
import type { Api } from './render.ts';
import type { Strategy } from './run-steps.ts';
import type { Json } from './workload.ts';

/** An unwrapped SDK client, behind a function that edits each request. The function is made anew for each run. */
export function editing(name: string, createEdit: (api: Api) => (params: Json) => Json): Strategy {
  return {
    name,
    start({ api, newClient }) {
      const client = newClient();
      const edit = createEdit(api);
      return { send: (params) => send(client, api, edit(params)) };
    },
  };
}

export const plain: Strategy = editing('Plain SDK', () => (params) => params);
