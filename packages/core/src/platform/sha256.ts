// In this folder, the web build swaps each file for its `.web.ts` twin.
import * as crypto from 'node:crypto';

/** SHA-256 of the joined parts, in base64url. */
export function sha256(parts: readonly string[]): string {
  // The one-shot form is several times faster on short input, and arrived in Node 20.12.
  if (parts.length === 1 && crypto.hash) return crypto.hash('sha256', parts[0] as string, 'base64url');
  const hash = crypto.createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('base64url');
}
