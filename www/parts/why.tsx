import type { ComponentChildren, VNode } from "preact";
import type { Phrase } from "../../wasm/api.ts";
import { useQuery } from "../engine/use-query.ts";
import { classes } from "./format.ts";
import { IconButton } from "./icons.tsx";
import { Sentence } from "./symbols.tsx";

interface Props {
  /** It is asked again when this changes. */
  question: unknown;
  ask: (signal: AbortSignal) => Promise<Phrase[]>;
  /** With this it floats over the view until it is closed. */
  onClose?: () => void;
  children: ComponentChildren;
}

/** A question, and the chain of items and rules that answers it. */
export function Why({ question, ask, onClose, children }: Props): VNode {
  const { value: chain = [] } = useQuery(ask, [question]);
  return (
    <div class={classes("why", onClose && "floating")} aria-live="polite">
      <div>
        <span>{children}</span>
        {onClose && <IconButton icon="close" label="Close" onClick={onClose} />}
      </div>
      <ol>
        {chain.map((link, index) => (
          <li key={index}>
            <Sentence phrase={link} />
          </li>
        ))}
      </ol>
    </div>
  );
}
