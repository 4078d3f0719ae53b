import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import iconUrl from "../icon.svg";
import { IconButton } from "../parts/icons.tsx";
import { lazy } from "../parts/lazy.tsx";
import type { Visit } from "../state/visit.ts";
import { toggleTheme } from "./theme.ts";

const dialogs = {
  Examples: lazy(async () => (await import("./examples-dialog.tsx")).ExamplesDialog),
  Share: lazy(async () => (await import("./share-dialog.tsx")).ShareDialog),
  Embed: lazy(async () => (await import("./embed-dialog.tsx")).EmbedDialog),
  Export: lazy(async () => (await import("./export-dialog.tsx")).ExportDialog),
  Help: lazy(async () => (await import("./help-dialog.tsx")).HelpDialog),
};

export function Header({ visit }: { visit: Visit }): VNode {
  const [open, setOpen] = useState<keyof typeof dialogs>();
  const picker = useRef<HTMLInputElement>(null);
  const OpenDialog = open && dialogs[open];
  const opener = (name: keyof typeof dialogs) => (
    <button type="button" class="button quiet" aria-haspopup="dialog" onClick={() => setOpen(name)}>
      {name}
    </button>
  );
  const onPick = (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (file) void visit.openFile(file).then(() => (input.value = ""));
  };
  return (
    <header>
      <h1>
        <img src={iconUrl} alt="" width="24" height="24" />
        LR Lab
      </h1>
      {opener("Examples")}
      <button type="button" class="button quiet" onClick={() => picker.current?.click()}>
        Open
      </button>
      <input ref={picker} type="file" hidden onChange={(event) => onPick(event.currentTarget)} />
      <span class="spring" />
      {opener("Share")}
      {opener("Embed")}
      {opener("Export")}
      {opener("Help")}
      <IconButton icon="theme" label="Switch between light and dark" onClick={toggleTheme} />
      {OpenDialog && <OpenDialog visit={visit} onClose={() => setOpen(undefined)} />}
    </header>
  );
}
