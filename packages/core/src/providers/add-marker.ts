import type { JsonObject } from '../json.ts';
import type { BodyEditor } from '../prompt/body-editor.ts';
import type { Segment } from '../prompt/prompt.ts';

/** Adds `marker`'s fields to a segment's block, first turning a string into one block of `textType`. */
export function addMarker(editor: BodyEditor, segment: Segment, marker: JsonObject, textType = 'text'): void {
  editor.update(segment.location, (block) =>
    typeof block === 'string'
      ? [{ type: textType, text: block, ...marker }]
      : { ...(block as JsonObject), ...marker },
  );
}
