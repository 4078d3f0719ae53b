import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useQuery } from "../engine/use-query.ts";
import { Check, Copyable, Dialog, Switch } from "../parts/controls.tsx";
import { compressedFragment, type Fields, fieldsOf } from "../state/link.ts";
import { siteUrl } from "../state/site-url.ts";
import { useBench } from "../state/workbench.ts";

const escapeHtml = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const quoted = (text: string): string => `"${escapeHtml(text).replaceAll('"', "&quot;").replaceAll("\n", "&#10;")}"`;

/** In <pre>, the text keeps its lines without JavaScript. A blank line would end the element in Markdown. */
function elementSnippet({ g = "", m, ...rest }: Fields): string {
  const attributes = Object.entries({ ...(m && { method: m }), ...rest }).map(
    ([name, value]) => ` ${name}=${quoted(value)}`,
  );
  const text = escapeHtml(g.trimEnd()).replace(/\n(?=[ \t]*\n)/g, "&#10;");
  return `<script src="${siteUrl}lr-lab.js" defer></script>\n<lr-lab${attributes.join("")}><pre>\n${text}\n</pre></lr-lab>`;
}

export function EmbedDialog({ onClose }: { onClose: () => void }): VNode {
  const scene = useBench().scene.value;
  const [form, setForm] = useState<"element" | "iframe">("element");
  const [theme, setTheme] = useState("light");
  const [isEditable, setEditable] = useState(false);
  const [showsRules, setShowsRules] = useState(false);
  const fields = {
    ...fieldsOf(scene),
    view: scene.view,
    ...(theme !== "light" && { theme }),
    ...(isEditable && { editable: "" }),
    ...(showsRules && { rules: "" }),
  };
  const fragment = useQuery(() => compressedFragment(fields), [scene, theme, isEditable, showsRules]).value;
  const sandbox = "allow-scripts allow-popups allow-popups-to-escape-sandbox";
  const snippet =
    form === "element"
      ? elementSnippet(fields)
      : `<iframe src="${siteUrl}embed.html#${fragment}" title="LR Lab figure" width="100%" height="${isEditable ? 860 : 640}" style="border: 0" loading="lazy" sandbox="${sandbox}"></iframe>`;
  if (!siteUrl.startsWith("http")) {
    return (
      <Dialog title="Embed" onClose={onClose}>
        <p>A figure loads its script from a served copy of LR Lab. Open this grammar there to embed it.</p>
      </Dialog>
    );
  }
  return (
    <Dialog title="Embed" onClose={onClose}>
      <div class="options">
        <Switch
          label="Form"
          options={[
            ["element", "Element"],
            ["iframe", "Iframe"],
          ]}
          value={form}
          onChange={setForm}
        />
        <Switch
          label="Theme"
          options={[
            ["light", "Light"],
            ["dark", "Dark"],
            ["auto", "Reader's theme"],
          ]}
          value={theme}
          onChange={setTheme}
        />
        <Check label="Show the rules" value={showsRules} onChange={setShowsRules} />
        <Check label="Readers may edit the grammar" value={isEditable} onChange={setEditable} />
      </div>
      <p>
        {form === "element"
          ? "Paste this into your notes. One script serves all the figures of a page."
          : "For course systems that strip scripts."}
      </p>
      <Copyable label="Snippet" rows={5} text={form === "element" || fragment ? snippet : ""} />
      {fragment && (
        <iframe class="embed-preview" title="Preview" srcdoc={`<!doctype html><meta charset="utf-8">${snippet}`} />
      )}
    </Dialog>
  );
}
