import type { VNode } from "preact";

const paths = {
  first: "M4 3v10M12.5 3.5 7 8l5.5 4.5",
  back: "M10.5 3.5 5 8l5.5 4.5",
  forward: "M5.5 3.5 11 8l-5.5 4.5",
  last: "M12 3v10M3.5 3.5 9 8l-5.5 4.5",
  play: "M5 3v10l8-5z",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  check: "m3 8.5 3.2 3.2L13 4.5",
  close: "m4 4 8 8M12 4l-8 8",
  down: "m4.5 6.5 3.5 3.5 3.5-3.5",
  plus: "M3.5 8h9M8 3.5v9",
  minus: "M3.5 8h9",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  theme: "M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11v11M8 5.5h4.5M8 8h5.5M8 10.5h4.5",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  onClick: () => void;
  /** It stays focusable, so that the keyboard is not left stranded at the last step. */
  isIdle?: boolean;
}

export function IconButton({ icon, label, onClick, isIdle }: ButtonProps): VNode {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} aria-disabled={isIdle} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
