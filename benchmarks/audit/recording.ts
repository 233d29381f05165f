import { createClient, send } from '../support/clients.ts';
import type { Strategy } from '../support/run-steps.ts';

export interface LogLine {
  at: number;
  url: string;
  request: unknown;
  response: unknown;
}

/** A plain SDK client whose calls are added to `lines`, as an application's own logging would. */
export function recording(lines: LogLine[]): Strategy {
  return {
    name: 'Plain SDK, logged',
    start({ api, simulator }) {
      const client = createClient(api, async (url, init) => {
        const line: LogLine = {
          at: simulator.now(),
          url: String(url),
          request: JSON.parse(String(init?.body)),
          response: null,
        };
        lines.push(line);
        const response = await simulator.fetch(url, init);
        line.response = await response.clone().json();
        return response;
      });
      return { send: (params) => send(client, api, params) };
    },
  };
}
