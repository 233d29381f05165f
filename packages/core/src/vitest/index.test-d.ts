import { expect, expectTypeOf } from 'vitest';
import './index.ts';

expectTypeOf(expect({}).toHitCache()).toBeVoid();
expectTypeOf(expect({}).not.toHitCache({}, { after: [{}] })).toEqualTypeOf<Promise<void>>();
expectTypeOf(expect({}).toKeepPrefixOf({})).toBeVoid();
// @ts-expect-error The earlier request is required.
expect({}).toKeepPrefixOf();
// @ts-expect-error `after` is a list.
expect({}).toHitCache({}, { after: {} });
