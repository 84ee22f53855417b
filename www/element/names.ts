/** A plus joins the paths of settings. Between other names, it is a space that came through a link. */
export const namesIn = (list?: string | null) =>
  list
    ?.split(/[\s,]+/)
    .flatMap((name) => (name.includes(".") ? splitAtNames(name) : name.split("+")))
    .filter(Boolean);

const splitAtNames = (joined: string) =>
  joined.replace(/(^|\+)([a-z-]+)(?=\+|$)/g, " $2 ").split(/\+? \+?/);
