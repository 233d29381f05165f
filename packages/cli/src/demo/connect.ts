import type { Guardian } from '../../../core/src/index.ts';
import type { Access, Api } from './api.ts';
import type { Host } from './host.ts';

/** An API, and its SDK if that is installed. */
export interface Target {
  api: Api;
  sdk: unknown;
}

export async function loadTarget(api: Api, host: Host): Promise<Target> {
  try {
    return { api, sdk: await host.importSdk(api.sdkName) };
  } catch (error) {
    if ((error as { code?: unknown } | null)?.code === 'ERR_MODULE_NOT_FOUND') return { api, sdk: undefined };
    throw error;
  }
}

/** A function that sends one request: through the SDK if there is one, and through `guardian` if one is given. */
export function connect(
  { api, sdk }: Target,
  access: Access,
  guardian?: Guardian,
): (params: object) => Promise<unknown> {
  if (sdk) {
    const plain = api.createClient(sdk, access);
    const client = guardian?.wrap(plain) ?? plain;
    return (params) => api.send(client, params);
  }
  const send = guardian?.fetch(access.fetch) ?? access.fetch;
  return async (params) => {
    const { path, headers, body } = api.toHttp(params, access.apiKey);
    const response = await send(access.baseUrl + path, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
    return response.json();
  };
}
