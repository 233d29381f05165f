import { isJson, objectsIn, sortedBy, sortKeysDeep } from '../support/json.ts';
import type { Json } from '../support/workload.ts';

export function sortTools(params: Json): Json {
  if (!params.tools) return params;
  const nameOf = (tool: Json): string => String((isJson(tool.function) ? tool.function : tool).name);
  return { ...params, tools: sortedBy(objectsIn(params.tools), nameOf) };
}

/** Tools by name, and every key inside them in order. */
export function sortToolsAndKeys(params: Json): Json {
  return params.tools ? sortTools({ ...params, tools: sortKeysDeep(params.tools) }) : params;
}
