import { effect, signal } from "@preact/signals";
import { engine, Failure } from "../engine/engine.ts";
import { type Draft, listDrafts, loadDraft, newDraftId, saveDraft } from "./drafts.ts";
import {
  compressedFragment,
  fieldsOf,
  LinkError,
  maxGrammarBytes,
  plainFragment,
  readFragment,
  sceneOf,
} from "./link.ts";
import type { Scene } from "./scene.ts";
import type { Workbench } from "./workbench.ts";

const addressDelay = 150;
const longestPlain = 2_000;
/** Browsers refuse addresses not much longer. */
const longestAddress = 1_000_000;

/**
 * Ties the page's workbench to the address, the history and the drafts.
 *
 * What is opened is not a draft until it is edited, and then it is a new one, so nothing typed is ever overwritten.
 * A history entry that belongs to a draft takes its text from the draft: going back never undoes typing.
 */
export class Visit {
  readonly notice = signal("");
  /** Counts what was opened, so that the editor can start afresh. */
  readonly openings = signal(0);

  readonly #bench: Workbench;
  #draftId: string | undefined;
  #opened: Scene | undefined;
  #addressed: Scene | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  async start(): Promise<void> {
    await this.#followAddress();
    this.#bench.start();
    addEventListener("popstate", () => void this.#followAddress());
    effect(() => this.#record(this.#bench.scene.value));
  }

  /** Opens a scene as a new entry of the history. */
  open(scene: Scene, draftId?: string): void {
    this.#pushEntry();
    this.notice.value = "";
    this.#show(scene, draftId);
  }

  async openFile(file: File): Promise<void> {
    if (file.size > maxGrammarBytes) {
      this.notice.value = `${file.name} is larger than the limit of 16 MB.`;
      return;
    }
    try {
      const text = await engine.ask({ kind: "lab" }).decode(new Uint8Array(await file.arrayBuffer()));
      this.open({ ...sceneOf({ g: text }), view: this.#bench.view.peek() }, newDraftId());
    } catch (error) {
      this.notice.value = `${file.name} could not be read: ${Failure.from(error).message}`;
    }
  }

  #show(scene: Scene, draftId: string | undefined): void {
    this.#draftId = draftId;
    this.#opened = this.#addressed = scene;
    if (scene.text !== this.#bench.text.peek()) this.openings.value += 1;
    this.#bench.show(scene);
  }

  async #followAddress(): Promise<void> {
    clearTimeout(this.#timer);
    const own: Draft | undefined = loadDraft(history.state?.draftId ?? "");
    const linked = await readFragment(location.hash).catch((error: unknown) => {
      this.notice.value = error instanceof LinkError ? error.message : "This link could not be opened.";
      return null;
    });
    const draft = own ?? (linked ? undefined : listDrafts()[0]);
    const scene = linked ?? draft?.scene ?? sceneOf({});
    const typed = draft && { text: draft.scene.text, input: draft.scene.input, tests: draft.scene.tests };
    this.#show({ ...scene, ...typed }, draft?.id);
  }

  #record(scene: Scene): void {
    if (scene.view !== this.#addressed?.view) this.#pushEntry();
    this.#addressed = scene;
    const isEdited =
      scene.text !== this.#opened?.text || scene.input !== this.#opened.input || scene.tests !== this.#opened.tests;
    if (isEdited && !scene.exercise) this.#draftId ??= newDraftId();
    if (this.#draftId && !saveDraft(this.#draftId, scene)) {
      this.notice.value =
        "This browser would not save your draft. Keep the address, or delete old drafts under Examples.";
    }
    if (history.state?.draftId !== this.#draftId) history.replaceState({ draftId: this.#draftId }, "");
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#writeAddress(scene), addressDelay);
  }

  /** Brings the entry that is being left up to date, and begins the next. */
  #pushEntry(): void {
    if (this.#addressed && this.#addressed.text.length < longestPlain) void this.#writeAddress(this.#addressed);
    history.pushState(history.state, "");
  }

  async #writeAddress(scene: Scene): Promise<void> {
    const fields = fieldsOf(scene, true);
    const isShort = Object.values(fields).join().length < longestPlain;
    const fragment = isShort ? plainFragment(fields) : await compressedFragment(fields);
    if (scene !== this.#addressed) return;
    history.replaceState(history.state, "", `#${fragment.length < longestAddress ? fragment : ""}`);
  }
}
