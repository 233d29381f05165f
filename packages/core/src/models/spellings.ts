/** No model id is this long, ARNs included; longer names are not worth matching or remembering. */
export const MAX_NAME_LENGTH = 512;

const RESOURCE_PATH =
  /^(?:arn:[^/]*(?:foundation-model|:inference-profile)\/|(?:projects\/[^/]+\/locations\/[^/]+\/)?(?:publishers\/[^/]+\/)?models\/)/;
const GATEWAY_PREFIX = /^(?:(?:anthropic|openai|google|gemini|azure|bedrock|vertex_ai|openrouter)\/)+/;
const BEDROCK_PREFIX = /^(?:[a-z-]+\.)?(?:anthropic|openai)\./;
// Not `:free` or `:extended`, which have other prices.
const ROUTING_VARIANT = /:(?:nitro|floor|exacto|online|thinking|beta)$/;
const CLAUDE_REVISION = /(?<=^claude-.*)-v\d+(?::\d+)?(?=@|$)/;
const SNAPSHOT = /(?:[-@](?:20\d{6}|20\d\d-\d\d-\d\d|latest|00\d)|@default)$/;
const CLAUDE_VERSION_FIRST = /^claude-(\d(?:-\d)?)-(haiku|sonnet|opus|fable|mythos)/;

/** A model's name without what a cloud or gateway adds, in one punctuation and word order. */
export function plainSpelling(name: string): string {
  return name
    .toLowerCase()
    .replace(GATEWAY_PREFIX, '')
    .replace(RESOURCE_PATH, '')
    .replace(BEDROCK_PREFIX, '')
    .replace(ROUTING_VARIANT, '')
    .replace(CLAUDE_REVISION, '')
    .replaceAll('.', '-')
    .replace(CLAUDE_VERSION_FIRST, 'claude-$2-$1');
}

/** A plain spelling without its date or `-latest`. */
export function withoutSnapshot(spelling: string): string {
  return spelling.replace(SNAPSHOT, '');
}
