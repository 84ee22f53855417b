import { css, unsafeCSS } from "lit";
import tokens from "./tokens.css";

/** For the outermost element of a figure, `.bcm-root`: shuts out whatever the host page sets. */
export const rootStyles = [
  css`
    .bcm-root {
      all: initial;
      display: block;
      direction: ltr;
      color: var(--ink);
      font: calc(14px * var(--type))/1.4 var(--sans);
      -webkit-text-size-adjust: 100%;
    }
  `,
  unsafeCSS(tokens),
];

/** For every component. Tokens and type are inherited from the root. */
export const baseStyles = css`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  a {
    color: var(--accent);
    text-underline-offset: 0.18em;
  }
  .muted {
    color: var(--muted);
  }
  .eyebrow {
    margin: 0;
    color: var(--muted);
    font-size: calc(11px * var(--type));
    font-weight: 650;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      animation: none !important;
      transition: none !important;
    }
  }
`;
