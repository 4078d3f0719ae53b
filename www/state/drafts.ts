// Drafts in the browser's storage, each under a key of its own, so that neither another tab nor another grammar
// overwrites one. The format is in docs/links.md.
import { type Fields, fieldsOf, sceneOf } from "./link.ts";
import type { Scene } from "./scene.ts";

export interface Draft {
  id: string;
  saved: number;
  scene: Scene;
}

const prefix = "lrlab.draft.";

export const newDraftId = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

export function loadDraft(id: string): Draft | undefined {
  try {
    const stored: { version: number; saved: number; fields: Fields } = JSON.parse(
      localStorage.getItem(prefix + id) ?? "",
    );
    return stored.version === 1 ? { id, saved: stored.saved, scene: sceneOf(stored.fields) } : undefined;
  } catch {
    return undefined;
  }
}

/** The latest first. */
export function listDrafts(): Draft[] {
  try {
    const ids = Object.keys(localStorage).flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : []));
    return ids.flatMap((id) => loadDraft(id) ?? []).sort((a, b) => b.saved - a.saved);
  } catch {
    return [];
  }
}

/** False if the storage is full or forbidden. */
export function saveDraft(id: string, scene: Scene): boolean {
  try {
    localStorage.setItem(prefix + id, JSON.stringify({ version: 1, saved: Date.now(), fields: fieldsOf(scene) }));
    return true;
  } catch {
    return false;
  }
}

export function deleteDraft(id: string): void {
  localStorage.removeItem(prefix + id);
}
