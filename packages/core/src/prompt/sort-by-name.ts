/** Sorts by code point, whatever the locale. Returns the same list when it is in order already. */
export function sortByName<T>(items: T[], nameOf: (item: T) => string): T[] {
  const named = items.map((item) => ({ item, name: nameOf(item) }));
  named.sort((a, b) => compareCodePoints(a.name, b.name));
  return named.every(({ item }, i) => item === items[i]) ? items : named.map(({ item }) => item);
}

function compareCodePoints(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i))
      return (a.codePointAt(i) as number) - (b.codePointAt(i) as number);
  }
  return a.length - b.length;
}
