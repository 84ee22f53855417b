import { css } from "lit";

/** Add to the `styles` of any component that renders controls. */
export const controlStyles = css`
  button,
  select,
  input,
  textarea {
    margin: 0;
    color: inherit;
    font: inherit;
    accent-color: var(--accent);
  }
  .button,
  select,
  .text-input {
    min-height: 32px;
    padding: 4px 12px;
    border: 1px solid color-mix(in srgb, var(--edge) 55%, transparent);
    border-radius: 6px;
    background: var(--card);
    font-size: calc(13px * var(--type));
  }
  select,
  .text-input {
    min-width: 0;
    max-width: 100%;
    padding-inline: 7px;
  }
  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    color: var(--ink);
    font-weight: 550;
    text-decoration: none;
    white-space: nowrap;
    cursor: pointer;
  }
  .button:hover {
    background: var(--wash);
  }
  .button.primary {
    min-width: 92px;
    border-color: var(--accent);
    background: var(--accent);
    color: var(--card);
  }
  .button.primary:hover {
    filter: brightness(1.1);
  }
  .button.quiet {
    padding-inline: 8px;
    border-color: transparent;
    color: var(--muted);
  }
  .button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .icon {
    flex: none;
  }
  .field {
    display: grid;
    align-content: start;
    gap: 4px;
    min-width: 0;
    font-size: calc(13px * var(--type));
  }
  .field.inline,
  .toggle {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .label {
    font-weight: 550;
  }
  .hint {
    margin: 0;
    color: var(--muted);
    font-size: calc(12px * var(--type));
    font-weight: 400;
  }
  .segments {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    padding: 2px;
    border-radius: var(--radius);
    background: var(--wash);
  }
  .segments button {
    flex: 1 1 auto;
    min-height: 28px;
    padding: 3px 8px;
    border: 1px solid transparent;
    border-radius: 6px;
    background: none;
    color: var(--muted);
    font-weight: 550;
    cursor: pointer;
  }
  .segments button:hover {
    color: var(--ink);
  }
  .segments button[aria-pressed="true"] {
    border-color: var(--accent);
    background: var(--card);
    color: var(--accent);
  }
  .toggle {
    min-height: 28px;
    font-size: calc(13px * var(--type));
    cursor: pointer;
  }
  .toggle input {
    flex: none;
    width: 16px;
    height: 16px;
  }
  input[type="range"] {
    width: 100%;
    min-width: 0;
    height: 24px;
    appearance: none;
    background: linear-gradient(to right, var(--accent) var(--filled, 0%), var(--rule) 0) center /
      100% 4px no-repeat;
    cursor: pointer;
  }
  input[type="range"]::-webkit-slider-thumb {
    width: 16px;
    height: 16px;
    appearance: none;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--card);
  }
  input[type="range"]::-moz-range-thumb {
    width: 12px;
    height: 12px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--card);
  }
  input[type="range"]:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .progress {
    height: 3px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--rule);
  }
  .progress div {
    height: 100%;
    background: var(--accent);
  }
  .notice {
    padding: 9px 12px;
    border-left: 3px solid var(--tone, var(--accent));
    border-radius: 4px;
    background: color-mix(in srgb, var(--tone, var(--accent)) 9%, var(--card));
    font-size: calc(13px * var(--type));
    overflow-wrap: anywhere;
  }
  .notice.error {
    --tone: var(--bad);
  }
  .notice.warning {
    --tone: var(--series-3);
  }
  .hint.refusal {
    margin-top: 4px;
    color: var(--bad);
    overflow-wrap: anywhere;
  }
  details.fold > summary {
    padding-block: 4px;
    color: var(--muted);
    font-size: calc(13px * var(--type));
    font-weight: 550;
    cursor: pointer;
  }
  details.fold > div {
    display: grid;
    gap: 10px;
    padding-top: 6px;
  }
  /* A high-contrast theme removes fills and shadows, which are what show these states. */
  @media (forced-colors: active) {
    button[aria-pressed="true"],
    .segments button[aria-pressed="true"],
    button[aria-checked="true"],
    button[aria-selected="true"],
    button[aria-current],
    [aria-invalid="true"] {
      outline: 3px solid Highlight;
      outline-offset: -3px;
      text-decoration: underline;
    }
    :focus-visible {
      outline: 2px dashed CanvasText !important;
    }
    input[type="range"],
    .progress {
      forced-color-adjust: none;
      --accent: Highlight;
      --rule: GrayText;
      --card: Canvas;
    }
    input:not([type]),
    .notice {
      border: 1px solid CanvasText !important;
    }
  }
  @media (pointer: coarse) {
    .button,
    select,
    .text-input,
    .segments button,
    .toggle {
      min-height: 42px;
    }
    input[type="range"] {
      height: 36px;
    }
    /* Below this size, iOS zooms the page when one of them takes the focus. */
    input,
    select,
    textarea {
      font-size: calc(16px * var(--type)) !important;
    }
  }
`;
