// Rows of one height, drawn only where visible. The list libraries keep a record for each row and cannot go past the
// browser's largest element; a dense table can have fifteen million rows.
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { clamp } from "./format.ts";

const tallest = 8_000_000;
/** Windows move in blocks of rows, with a block to spare on each side, so that most scrolling asks for nothing new. */
const block = 3;

export interface Viewport {
  ref: RefObject<HTMLDivElement | null>;
  /** The height to give the rows' container. */
  height: number;
  from: number;
  to: number;
  left: number;
  width: number;
  topOf(row: number): number;
  /** Scrolls a row into view, if it is not. */
  reveal(row: number): void;
}

/** `header` is the height of what sticks to the top of the scrolling element. */
export function useViewport(count: number, rowHeight: number, header: number): Viewport {
  const ref = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState({ top: 0, left: 0, width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () =>
      setBox({
        top: element.scrollTop,
        left: element.scrollLeft,
        width: element.clientWidth,
        height: element.clientHeight,
      });
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    return () => observer.disconnect();
  }, []);

  const full = count * rowHeight;
  const height = Math.min(full, tallest);
  const scaleAt = (visible: number) => (full > height ? (full - visible) / (height - visible) : 1);
  const visible = Math.max(0, box.height - header);
  const top = clamp(box.top, 0, Math.max(0, height - visible));
  const fullTop = top * scaleAt(visible);
  const blockAt = (offset: number) => Math.floor(offset / rowHeight / block);

  return {
    ref,
    height,
    from: clamp((blockAt(fullTop) - 1) * block, 0, count),
    to: clamp((blockAt(fullTop + visible) + 2) * block, 0, count),
    left: box.left,
    width: box.width,
    topOf: (row) => row * rowHeight - fullTop + top,
    reveal(row) {
      const element = ref.current;
      if (!element) return;
      const room = element.clientHeight - header;
      const offset = row * rowHeight - element.scrollTop * scaleAt(room);
      const beyond = offset < 0 ? offset : Math.max(0, offset + rowHeight - room);
      if (beyond === 0) return;
      const isNear = Math.abs(beyond) <= 2 * rowHeight && full === height;
      element.scrollTop += (isNear ? beyond : offset - room / 2) / scaleAt(room);
    },
  };
}
