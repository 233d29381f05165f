export const PATCHED_CLIENT_WARNING =
  'A method of this client was replaced before wrap(), and the wrapped copy does not carry that replacement. ' +
  'Call wrap() first, and apply other wrappers to its result.';
