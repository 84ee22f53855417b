const NO_SUCH = {
  plot: (name: string) => `There is no plot called “${name}”.`,
  control: (name: string) => `There is no control called “${name}”.`,
  preset: (name: string) => `There is no preset called “${name}”.`,
  view: (name: string) => `There is no view called “${name}”.`,
};

export const unknownName = (sought: keyof typeof NO_SUCH, name: string, known: string[]) =>
  `${NO_SUCH[sought](name.slice(0, 80))} The choices are: ${known.join(", ")}.`;

/** The entry called `name`, or an error that lists the names there are. */
export function lookUp<Entry>(
  sought: keyof typeof NO_SUCH,
  entries: Record<string, Entry>,
  name: string,
): Entry {
  if (Object.hasOwn(entries, name)) return entries[name] as Entry;
  throw new Error(unknownName(sought, name, Object.keys(entries)));
}
