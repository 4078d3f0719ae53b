import type { ComponentChildren, VNode } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { grouped } from "./format.ts";
import { IconButton } from "./icons.tsx";

interface SwitchProps<T> {
  label: string;
  options: readonly (readonly [T, string])[];
  value: T;
  onChange: (value: T) => void;
}

/** A few choices side by side. */
export function Switch<T>({ label, options, value, onChange }: SwitchProps<T>): VNode {
  const name = useId();
  return (
    <fieldset class="switch" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={text}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

export function Check(props: { label: string; value: boolean; onChange: (value: boolean) => void }): VNode {
  return (
    <label class="check">
      <input type="checkbox" checked={props.value} onChange={(event) => props.onChange(event.currentTarget.checked)} />
      {props.label}
    </label>
  );
}

export function Dialog(props: { title: string; onClose: () => void; children: ComponentChildren }): VNode {
  const element = useRef<HTMLDialogElement>(null);
  useEffect(() => element.current?.showModal(), []);
  return (
    <dialog ref={element} aria-label={props.title} onClose={props.onClose} {...{ closedby: "any" }}>
      <div class="dialog-head">
        <h2>{props.title}</h2>
        <IconButton icon="close" label="Close" onClick={() => element.current?.close()} />
      </div>
      <div class="dialog-body">{props.children}</div>
    </dialog>
  );
}

/** Text to be taken elsewhere. */
export function Copyable({ label, text, rows = 2 }: { label: string; text: string; rows?: number }): VNode {
  const [copied, setCopied] = useState<string>();
  const field = useRef<HTMLTextAreaElement>(null);
  const copy = async () => {
    field.current?.select();
    // Where the clipboard is refused, the selection is the next best thing.
    await navigator.clipboard?.writeText(text).then(
      () => setCopied(text),
      () => {},
    );
  };
  return (
    <div class="copyable">
      <textarea ref={field} aria-label={label} readOnly rows={rows} value={text} />
      <button type="button" class="button primary" onClick={copy}>
        {copied === text ? "Copied" : "Copy"}
      </button>
    </div>
  );
}

/** Pages through a list whose rows differ in height. It turns to the page of `focus` when that changes. */
export function usePages(count: number, size: number, focus?: number): { from: number; pager: VNode | null } {
  const [wanted, setPage] = useState(0);
  useEffect(() => (focus === undefined ? undefined : setPage(Math.floor(focus / size))), [focus, size]);
  const last = Math.max(0, Math.ceil(count / size) - 1);
  const page = Math.min(wanted, last);
  const pager = (
    <div class="pager">
      <IconButton
        icon="back"
        label="Previous page"
        isIdle={page === 0}
        onClick={() => setPage(Math.max(0, page - 1))}
      />
      {grouped(page * size + 1)}–{grouped(Math.min(count, (page + 1) * size))} of {grouped(count)}
      <IconButton icon="forward" label="Next page" isIdle={page === last} onClick={() => setPage(page + 1)} />
    </div>
  );
  return { from: page * size, pager: last > 0 ? pager : null };
}
