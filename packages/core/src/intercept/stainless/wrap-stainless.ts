import { type JsonObject, objectOf } from '../../json.ts';
import type { Pipeline } from '../../pipeline/contract.ts';
import { attach, attachmentOf, override } from '../attachment.ts';
import { createFetch } from '../create-fetch.ts';
import { PATCHED_CLIENT_WARNING } from '../warnings.ts';
import { generatingResourcesOf, type StainlessClient } from './client.ts';
import { createAdapter } from './describe-request.ts';
import { canInstallHooks, inherited, installHooks } from './install-hooks.ts';

/** Objects that a copy must share with its original, whatever a subclass's constructor made of them. */
const SHARED_FIELDS = new Set([
  '_options',
  '_authState',
  '_auth',
  '_authClientPromise',
  'fetch',
  'fetchOptions',
]);

export function wrapStainless(client: StainlessClient, pipeline: Pipeline): StainlessClient {
  let copy: StainlessClient;
  try {
    copy = copyOf(client);
  } catch (error) {
    pipeline.warnOnce(
      `This client could not be copied (${objectOf(error).message}), so its calls are neither changed nor ` +
        'reported. Give it guardian.fetch() as its fetch option instead.',
    );
    return client;
  }
  if (generatingResourcesOf(client).some((resource) => Object.hasOwn(resource, 'create'))) {
    pipeline.warnOnce(PATCHED_CLIENT_WARNING);
  }
  return intercept(copy, pipeline);
}

function intercept(client: StainlessClient, pipeline: Pipeline): StainlessClient {
  if (canInstallHooks(client)) {
    installHooks(client, pipeline);
  } else {
    pipeline.warnOnce(
      'This SDK version lacks the hooks that wrap() uses, so its calls are intercepted at fetch. That is ' +
        'slower, and signed requests are only observed.',
    );
    client.fetch = createFetch(pipeline, client.fetch);
  }
  if (typeof client.withOptions === 'function') {
    const withOptions = inherited(client, 'withOptions');
    override(client, 'withOptions', (options) => {
      const copy = withOptions(options);
      return attachmentOf(copy) ? copy : intercept(copy, pipeline);
    });
  }
  attach(client, { pipeline, adapter: createAdapter(client) });
  return client;
}

function copyOf(client: StainlessClient): StainlessClient {
  // Before version 7, AzureOpenAI's `withOptions` forgets these two.
  const azure =
    'deploymentName' in client ? { apiVersion: client.apiVersion, deployment: client.deploymentName } : {};
  const Client = client.constructor as new (options: JsonObject) => StainlessClient;
  const copy =
    typeof client.withOptions === 'function'
      ? client.withOptions(azure)
      : new Client({ ...objectOf(client._options), ...azure });
  if (copy === client) throw new Error('withOptions returned the same client');

  // `withOptions` drops what was assigned after construction. Other objects stay the copy's own, as they
  // may point back at their client.
  for (const [name, value] of Object.entries(client)) {
    const carried = Object(value) !== value || SHARED_FIELDS.has(name) || isPatch(copy, name, value);
    if (carried && copy[name] !== value) Reflect.set(copy, name, value);
  }
  return copy;
}

function isPatch(copy: StainlessClient, name: string, value: unknown): boolean {
  return !Object.hasOwn(copy, name) && !('_client' in Object(value));
}
