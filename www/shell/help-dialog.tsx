import type { VNode } from "preact";
import { Dialog } from "../parts/controls.tsx";
import { siteUrl } from "../state/site-url.ts";

const sample = `# Later precedence lines bind tighter.
%left + -
%left *
E    -> E + E | E - E | E * E
      | id ( Args )
Args -> E | Args ',' E | ε`;

export function HelpDialog({ onClose }: { onClose: () => void }): VNode {
  return (
    <Dialog title="Help" onClose={onClose}>
      <h3>Writing a grammar</h3>
      <pre>{sample}</pre>
      <p>
        A name with a rule is a <span class="nonterminal">nonterminal</span>; every other symbol is a{" "}
        <span class="terminal">terminal</span>. The first rule gives the start symbol. Write <code>ε</code>,{" "}
        <code>%empty</code> or nothing for an empty alternative. A yacc or Bison file can be pasted or dropped as it is.
      </p>
      <p>
        So can BNF, EBNF and rules from slides, such as <code>S-&gt;aSb|ε</code>. To parse real text, give a terminal a
        pattern: <code>%token NUM /\d+/</code>.
      </p>
      <h3>Reading a table</h3>
      <dl class="legend">
        <dt class="shift">s4</dt>
        <dd>Shift the token and go to state 4.</dd>
        <dt class="reduce">r2</dt>
        <dd>Reduce by rule 2.</dd>
        <dt class="goto">7</dt>
        <dd>After a reduction to this nonterminal, go to state 7.</dd>
        <dt class="accept">acc</dt>
        <dd>
          Accept, at the end marker <span class="terminal">$</span>.
        </dd>
        <dt class="error">s4/r2</dt>
        <dd>A conflict. The parser takes the first action unless you pick another.</dd>
      </dl>
      <h3>Getting around</h3>
      <p>
        Click a symbol, rule, state or cell to light it everywhere; <kbd>Esc</kbd> clears it. <kbd>←</kbd> and{" "}
        <kbd>→</kbd> move the stepper. What you type is saved in this browser, under Examples. More holds exercises,
        LL(1) and transformations.
      </p>
      {siteUrl.startsWith("http") && (
        <p>
          See also a{" "}
          <a class="link" href="chapter.html">
            sample chapter of course notes
          </a>
          , or{" "}
          <a class="link" href="lr-lab-offline.html" download>
            save LR Lab as one file
          </a>
          .
        </p>
      )}
    </Dialog>
  );
}
