// Controls are functions that return Lit templates. Their host needs `controlStyles`.
export * from "./fields.ts";
export { type Icon, icon } from "./icons.ts";
export { footMenu, type MenuItem } from "./menu.ts";
export { slider, type SliderOptions } from "./slider.ts";
export { controlStyles } from "./styles.ts";
