// Colours for the editor. This only paints: what a grammar means is for the core to say.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

const painter = StreamLanguage.define<{ inComment: boolean }>({
  startState: () => ({ inComment: false }),
  token(stream, state) {
    if (state.inComment || stream.match("/*")) {
      state.inComment = !stream.match(/^.*?\*\//);
      if (state.inComment) stream.skipToEnd();
      return "comment";
    }
    if (stream.match(/^\/\/.*/) || (stream.sol() && stream.match(/^\s*#(\s.*|$)/))) return "comment";
    if (stream.match(/^%(%|[a-z][\w-]*)/)) return "keyword";
    if (stream.match(/^('(\\.|[^'\\])*'|"(\\.|[^"\\])*")/)) return "string";
    if (stream.match(/^(-+>|→|⟶|::=|\|)/)) return "punctuation";
    if (!stream.match(/^[\p{L}\p{N}_]+'*/u)) stream.next();
    return null;
  },
  languageData: { commentTokens: { line: "//" } },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, class: "paint-comment" },
  { tag: tags.keyword, class: "paint-directive" },
  { tag: tags.string, class: "paint-literal" },
  { tag: tags.punctuation, class: "paint-arrow" },
]);

export const grammarLanguage: Extension = [painter, syntaxHighlighting(colours)];
