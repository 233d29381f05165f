/**
 * Whether `JSON.stringify(parsed)` still means what `text` did. Parsing moves integer-like keys to the front
 * and rounds huge numbers; where either may have happened, only identical text is proof.
 */
export function survivesRewriting(text: string, parsed: object): boolean {
  const pending: unknown[] = [parsed];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value === 'number') {
      if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return restringifies(text, parsed);
    } else if (Array.isArray(value)) {
      for (const item of value) pending.push(item);
    } else if (typeof value === 'object' && value !== null) {
      const keys = Object.keys(value);
      if (keys.length > 1 && /^\d+$/.test(keys[0] as string)) return restringifies(text, parsed);
      for (const key of keys) pending.push(Reflect.get(value, key));
    }
  }
  return true;
}

function restringifies(text: string, parsed: object): boolean {
  try {
    return JSON.stringify(parsed) === text;
  } catch {
    return false;
  }
}
