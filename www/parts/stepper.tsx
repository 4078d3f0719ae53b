import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { clamp, grouped } from "./format.ts";
import { IconButton } from "./icons.tsx";

interface Props {
  /** From 1. */
  step: number;
  count: number;
  onStep: (step: number) => void;
  /** More ways to move. */
  jumps?: ComponentChildren;
  /** What happens at this step. */
  children: ComponentChildren;
}

const playInterval = 900;
const hasOwnArrows = "input, textarea, select, dialog, [contenteditable], [role=grid], [role=tab], [data-own-keys]";

/** The one stepper. The arrow keys work wherever nothing else needs them: on the whole page, or within an embed. */
export function Stepper({ step, count, onStep, jumps, children }: Props): VNode {
  const [isPlaying, setPlaying] = useState(false);
  const element = useRef<HTMLElement>(null);
  const go = (to: number) => {
    setPlaying(false);
    onStep(clamp(to, 1, count));
  };

  useEffect(() => {
    if (!isPlaying) return;
    if (step >= count) return setPlaying(false);
    const timer = setTimeout(() => onStep(step + 1), playInterval);
    return () => clearTimeout(timer);
  });

  const move = useRef((_by: number) => {});
  move.current = (by) => go(step + by);
  useEffect(() => {
    const root = element.current?.closest(".embed") ?? document;
    const onKey = (event: Event) => {
      if (!(event instanceof KeyboardEvent) || event.altKey || event.ctrlKey || event.metaKey) return;
      const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!by || (event.target instanceof Element && event.target.closest(hasOwnArrows))) return;
      event.preventDefault();
      move.current(by);
    };
    root?.addEventListener("keydown", onKey);
    return () => root?.removeEventListener("keydown", onKey);
  }, []);

  const togglePlay = () => {
    if (!isPlaying && step >= count) onStep(1);
    setPlaying(!isPlaying);
  };
  return (
    <section ref={element} class="stepper" aria-label="Stepper">
      <div class="sentence" aria-live="polite">
        {children}
      </div>
      <div class="transport">
        <div class="buttons">
          <IconButton icon="first" label="First step" isIdle={step <= 1} onClick={() => go(1)} />
          <IconButton icon="back" label="Step back" isIdle={step <= 1} onClick={() => go(step - 1)} />
          <IconButton icon={isPlaying ? "pause" : "play"} label={isPlaying ? "Pause" : "Play"} onClick={togglePlay} />
          <IconButton icon="forward" label="Step forward" isIdle={step >= count} onClick={() => go(step + 1)} />
          <IconButton icon="last" label="Last step" isIdle={step >= count} onClick={() => go(count)} />
        </div>
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={count}
          value={step}
          onInput={(event) => go(event.currentTarget.valueAsNumber)}
        />
        <span class="count" style={{ minWidth: `${8 + 2 * grouped(count).length}ch` }}>
          Step {grouped(step)} of {grouped(count)}
        </span>
        {jumps}
      </div>
    </section>
  );
}
