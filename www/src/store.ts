// The page's one state: the case as it was typed, and the options of the view.
import { enter, writeLink } from "entu-web";
import { notify } from "./notices.ts";
import { caseKeys, type Edit, type Pairs, usesDecimalComma } from "./wasm.ts";

/** An undefined value takes the key away. */
export type Changes = [string, string | undefined][];

let values = new Map<string, string>();
let listener = (): void => {};

/** What fields held when they were last shown, so that nothing typed is lost. */
export const remembered = new Map<string, string>();

/** The text of each field that the user typed, as against one that was carried there. */
export const typedByHand = new Map<string, string | undefined>();

export const get = (key: string): string | undefined => values.get(key);
export const has = (key: string): boolean => values.has(key);
export const isOn = (option: string): boolean => values.get(option) === "1";
export const listOf = (option: string): string[] => values.get(option)?.split(",").filter(Boolean) ?? [];
export const pairs = (): Pairs => [...values];
export const link = (): string => writeLink(pairs());

export function onChange(redraw: () => void): void {
  listener = redraw;
}

export function replace(state: Pairs): void {
  values = new Map(state);
  listener();
}

export function isLocked(key: string): boolean {
  const locks = listOf("lock");
  if (locks.length === 0 || key === "units" || !caseKeys().includes(key)) return false;
  return locks.some((lock) => lock === "all" || lock === key || key.startsWith(`${lock}.`));
}

/** Every edit passes through here, so that no control can move a locked field. */
export function change(changes: Changes): void {
  if (changes.some(([key, value]) => isLocked(key) && value !== values.get(key))) {
    notify(["That would change a value that is fixed on this page."]);
  } else {
    for (const [key, value] of changes) {
      const previous = values.get(key);
      if (value !== undefined) values.set(key, value);
      else if (values.delete(key) && previous) remembered.set(key, previous);
    }
  }
  listener();
}

/** How the core would store text typed into the field `name`, which holds a quantity like the key `like`. */
export function typed(name: string, text: string, like = name): Edit {
  return enter(pairs(), name, like, text, usesDecimalComma());
}
