/** The entry called `name`, or an error that lists the names there are. */
export function lookUp<Entry>(noun: string, entries: Record<string, Entry>, name: string): Entry {
  if (Object.hasOwn(entries, name)) return entries[name] as Entry;
  const known = Object.keys(entries).join(", ");
  throw new Error(`There is no ${noun} called “${name.slice(0, 80)}”. The choices are: ${known}.`);
}
