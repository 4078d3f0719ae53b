import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * When `step` moves by one, each `data-piece` element within slides from where the piece of that name was, and new ones
 * grow in. `content` is whatever the pieces were drawn from.
 */
export function useSliding<T extends HTMLElement>(step: number, content: unknown): RefObject<T | null> {
  const container = useRef<T>(null);
  const last = useRef({ step, places: new Map<string | undefined, { x: number; y: number }>() });
  useLayoutEffect(() => {
    const pieces = [...(container.current?.querySelectorAll<HTMLElement>("[data-piece]") ?? [])];
    const places = new Map(pieces.map((piece) => [piece.dataset.piece, { x: piece.offsetLeft, y: piece.offsetTop }]));
    const isAnimated =
      Math.abs(step - last.current.step) === 1 && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    for (const piece of isAnimated ? pieces : []) {
      const from = last.current.places.get(piece.dataset.piece);
      const to = places.get(piece.dataset.piece);
      if (from && from.x === to?.x && from.y === to.y) continue;
      const start = from && to ? { translate: `${from.x - to.x}px ${from.y - to.y}px` } : { opacity: 0, scale: 0.5 };
      piece.animate([{ ...start, offset: 0 }], { duration: 300, easing: "ease-out" });
    }
    last.current = { step, places };
  }, [content]);
  return container;
}
