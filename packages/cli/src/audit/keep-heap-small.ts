import { setFlagsFromString } from 'node:v8';

/** An audit holds little but discards much, and V8 would let that garbage grow to several times the live heap. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=40');
  setFlagsFromString('--semi-space-growth-factor=1');
}
