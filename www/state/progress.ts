// Practice answers in the browser's storage, under what they answer. The format is in docs/links.md.
export type Answers = Record<string, { text: string; isRight: boolean }>;

const prefix = "lrlab.practice.";

export function loadAnswers(key: string): Answers {
  try {
    const stored: { version: number; answers: Answers } = JSON.parse(localStorage.getItem(prefix + key) ?? "");
    return stored.version === 1 ? stored.answers : {};
  } catch {
    return {};
  }
}

/** Where storage is full or forbidden, the answers last for the visit. */
export function saveAnswers(key: string, answers: Answers): void {
  try {
    if (Object.keys(answers).length === 0) localStorage.removeItem(prefix + key);
    else localStorage.setItem(prefix + key, JSON.stringify({ version: 1, answers }));
  } catch {}
}
