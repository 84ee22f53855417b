import type { ReactiveElement } from "lit";

/**
 * Lit changes a text by setting `data` on the node after its marker. A browser's translator puts
 * elements in that place, so they are taught to make way for the new text.
 */
function makeWayForText(records: MutationRecord[]): void {
  const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
  for (const first of added) {
    if (!(first.previousSibling instanceof Comment)) continue;
    const translation: ChildNode[] = [];
    for (let node: Node | null = first; node && added.has(node); node = node.nextSibling) {
      if (node instanceof Comment) break;
      translation.push(node as ChildNode);
    }
    if (translation.length === 0 || (translation.length === 1 && first instanceof Text)) continue;
    const set = (text: string) => {
      translation[0]?.before(text);
      translation.forEach((node) => node.remove());
    };
    Object.defineProperty(first, "data", { set, configurable: true });
  }
}

/** Keeps a component's texts changing after a translator has swapped them. */
export function outliveTranslation(host: ReactiveElement): void {
  const observer = new MutationObserver(makeWayForText);
  host.addController({
    hostConnected: () => observer.observe(host.renderRoot, { childList: true, subtree: true }),
    hostUpdate: () => makeWayForText(observer.takeRecords()),
    // These changes are Lit's own.
    hostUpdated: () => observer.takeRecords(),
  });
}
