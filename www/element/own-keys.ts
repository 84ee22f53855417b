/**
 * Slides and documentation themes take single keys as shortcuts unless an input has the focus, and
 * cannot see one inside a shadow root. So the keys that a control uses stop at the figure.
 */

const PRESSING = /^( |Enter)$/;
const MOVING = /^(Arrow\w+|Home|End|Page(Up|Down))$/;
const TYPED_INTO = "textarea, select, input:not([type=range], [type=checkbox], [type=radio])";
const PRESSED = "button:not(.handle), summary, a[href], input[type=checkbox]";
const MOVED = "input, .handle, [tabindex]";

const elementsOn = (event: Event) =>
  event.composedPath().filter((target) => target instanceof Element);

function usesKey(event: KeyboardEvent): boolean {
  const path = elementsOn(event);
  const is = (selector: string) => path[0]?.matches(selector) ?? false;
  if (event.defaultPrevented || path.some((each) => each.matches("dialog, .full-screen")))
    return true;
  if (is(TYPED_INTO)) return event.key !== "Tab";
  if (is(PRESSED)) return PRESSING.test(event.key);
  return is(MOVED) && (MOVING.test(event.key) || PRESSING.test(event.key));
}

/** Other keys go on, so that a presenter who has pressed Run can still turn the slide. */
export function keepOwnKeys(root: EventTarget): void {
  for (const type of ["keydown", "keypress", "keyup"]) {
    root.addEventListener(
      type,
      (event) => usesKey(event as KeyboardEvent) && event.stopPropagation(),
    );
  }
  // A finger that drags a slider or a handle is not swiping to the next slide.
  for (const type of ["pointerdown", "touchstart"]) {
    const stop = (event: Event) => elementsOn(event)[0]?.matches(MOVED) && event.stopPropagation();
    root.addEventListener(type, stop, { passive: true });
  }
}
