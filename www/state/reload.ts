// What was on show, handed from a page to its reload. The address cannot do this alone: it lags behind the page, and if
// it is rewritten while a reload is under way, Chromium loads the old address without the history entry's state.
import { type Fields, fieldsOf, sceneOf } from "./link.ts";
import type { Scene } from "./scene.ts";

export interface Handover {
  scene: Scene;
  draftId: string | undefined;
}

const key = "lrlab.handover";

export function handOver({ scene, draftId }: Handover): void {
  try {
    sessionStorage.setItem(key, JSON.stringify({ fields: fieldsOf(scene), draftId }));
  } catch {
    // Without storage, the address has to do.
  }
}

/** It counts once, and only after a reload. */
export function takeOver(): Handover | undefined {
  try {
    const note: { fields: Fields; draftId?: string } | null = JSON.parse(sessionStorage.getItem(key) ?? "null");
    sessionStorage.removeItem(key);
    const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    return note && arrival?.type === "reload" ? { scene: sceneOf(note.fields), draftId: note.draftId } : undefined;
  } catch {
    return undefined;
  }
}
