import type { VNode } from "preact";
import { useBench } from "../state/workbench.ts";

/** The scene's input, on one line unless it has more. */
export function InputField(): VNode {
  const bench = useBench();
  return (
    <div class="input-line">
      <textarea
        aria-label="Input to parse"
        placeholder="Input to parse"
        rows={1}
        spellcheck={false}
        autocapitalize="off"
        value={bench.scene.value.input}
        onInput={(event) => bench.change({ input: event.currentTarget.value })}
      />
    </div>
  );
}
