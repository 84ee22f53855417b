import { css } from "lit";
import { controlStyles } from "../../../ui/controls/index.ts";
import { baseStyles } from "../../../ui/styles/base.ts";

/** For a panel of several parts, which stand side by side where there is room. */
export const partsStyles = [
  baseStyles,
  controlStyles,
  css`
    .parts {
      display: flex;
      flex-wrap: wrap;
      gap: 12px 20px;
    }
    .parts > * {
      flex: 1 1 230px;
      min-width: 0;
    }
    .stack {
      display: grid;
      align-content: start;
      gap: 8px;
    }
  `,
];
