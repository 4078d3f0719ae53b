// The page follows the system's theme until the user picks the other one. Storage may be forbidden; then the choice
// lasts for the visit.
const key = "lrlab.theme";
const { dataset } = document.documentElement;

try {
  dataset.theme = localStorage.getItem(key) ?? "auto";
} catch {
  dataset.theme = "auto";
}

export function toggleTheme(): void {
  const opposite = matchMedia("(prefers-color-scheme: dark)").matches ? "light" : "dark";
  dataset.theme = dataset.theme === opposite ? "auto" : opposite;
  try {
    localStorage.setItem(key, dataset.theme);
  } catch {}
}
