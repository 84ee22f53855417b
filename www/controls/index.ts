// Controls are functions that return Lit templates. Their host needs `controlStyles`.
export * from "./fields";
export { type Icon, icon } from "./icons";
export { footMenu, menu, type MenuItem } from "./menu";
export { slider, type SliderOptions } from "./slider";
export { controlStyles } from "./styles";
