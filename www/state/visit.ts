import { effect, signal } from "@preact/signals";
import { backgroundEngine, Failure } from "../engine/engine.ts";
import { Address } from "./address.ts";
import { type Draft, listDrafts, loadDraft, newDraftId, saveDraft } from "./drafts.ts";
import { LinkError, maxGrammarBytes, sceneOf } from "./link.ts";
import { handOver, takeOver } from "./reload.ts";
import type { Scene } from "./scene.ts";
import type { Edit, Workbench } from "./workbench.ts";

/**
 * Ties the page's workbench to the address, the history and the drafts.
 *
 * What is opened is not a draft until it is edited, and then it is a new one, so nothing typed is ever overwritten.
 * A text that the page puts in place of the user's, such as an exercise, counts as opened.
 * A history entry that belongs to a draft takes its text from the draft: going back never undoes typing.
 */
export class Visit {
  readonly notice = signal("");
  /** Counts what was opened, so that the editor can start afresh. */
  readonly openings = signal(0);

  readonly #bench: Workbench;
  readonly #address = new Address();
  #draftId: string | undefined;
  #opened: Scene | undefined;
  #lastEdit: Edit | null = null;
  #view: Scene["view"] | undefined;
  /** Counts what was asked for. Files and links take a while to read, and only the last request may be shown. */
  #requests = 0;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  async start(): Promise<void> {
    const handed = takeOver();
    if (handed) this.#resume(handed.scene, loadDraft(handed.draftId ?? ""));
    else await this.#followAddress();
    this.#bench.start();
    addEventListener("pagehide", () => handOver({ scene: this.#bench.scene.peek(), draftId: this.#draftId }));
    addEventListener("popstate", () => void this.#followAddress());
    effect(() => this.#record(this.#bench.scene.value));
  }

  /** Opens a scene as a new entry of the history. */
  open(scene: Scene, draftId?: string): void {
    this.#requests += 1;
    this.#address.pushEntry();
    this.notice.value = "";
    this.#show(scene, draftId);
  }

  async openFile(file: File): Promise<void> {
    if (file.size > maxGrammarBytes) {
      this.notice.value = `${file.name} is larger than the limit of 16 MB.`;
      return;
    }
    const request = ++this.#requests;
    const before = this.#bench.scene.peek();
    try {
      const text = await backgroundEngine.ask({ kind: "lab" }).decode(new Uint8Array(await file.arrayBuffer()));
      if (request !== this.#requests) return;
      // A file starts with its own method, unless another was picked while it was being read.
      const { view, method, k } = this.#bench.scene.peek();
      const picked = { ...(method !== before.method && { method }), ...(k !== before.k && { k }) };
      this.open({ ...sceneOf({ g: text }), view, ...picked }, newDraftId());
    } catch (error) {
      this.notice.value = `${file.name} could not be read: ${Failure.from(error).message}`;
    }
  }

  #show(scene: Scene, draftId: string | undefined): void {
    this.#draftId = draftId;
    this.#opened = scene;
    this.#view = scene.view;
    if (scene.text !== this.#bench.text.peek()) this.openings.value += 1;
    this.#bench.show(scene);
  }

  async #followAddress(): Promise<void> {
    const request = ++this.#requests;
    const own: Draft | undefined = loadDraft(history.state?.draftId ?? "");
    const linked = await this.#address.read().catch((error: unknown) => {
      this.notice.value = error instanceof LinkError ? error.message : "This link could not be opened.";
      return null;
    });
    if (request !== this.#requests) return;
    const draft = own ?? (linked ? undefined : listDrafts()[0]);
    this.#resume(linked ?? draft?.scene ?? sceneOf({}), draft);
  }

  /** What was typed comes from the draft, which another tab may have taken further. */
  #resume(scene: Scene, draft: Draft | undefined): void {
    const typed = draft && { text: draft.scene.text, input: draft.scene.input, tests: draft.scene.tests };
    this.#show({ ...scene, ...typed }, draft?.id);
  }

  #record(scene: Scene): void {
    const edit = this.#bench.lastEdit.peek();
    const isReplaced = edit !== this.#lastEdit && edit?.isReplacement;
    if (isReplaced || scene.view !== this.#view) this.#address.pushEntry();
    if (isReplaced) this.#draftId = undefined;
    this.#lastEdit = edit;
    this.#view = scene.view;
    const isEdited =
      scene.text !== this.#opened?.text || scene.input !== this.#opened.input || scene.tests !== this.#opened.tests;
    if (isEdited && !scene.exercise) this.#draftId ??= newDraftId();
    if (this.#draftId && !saveDraft(this.#draftId, scene)) {
      this.notice.value =
        "This browser would not save your draft. Keep the address, or delete old drafts under Examples.";
    }
    if (history.state?.draftId !== this.#draftId) history.replaceState({ draftId: this.#draftId }, "");
    this.#address.follow(scene);
  }
}
