// Small helpers. Text always goes in as text.
import type { Pairs } from "./wasm.ts";

const found = new Map<string, Element>();

/** An element of index.html itself. */
export function byId<T extends Element = HTMLElement>(id: string): T {
  const element = found.get(id) ?? document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  found.set(id, element);
  return element as T;
}

/** A saved copy carries its case here, as it has no address of its own. */
export function caseHolder(root: ParentNode = document): HTMLMetaElement {
  return root.querySelector('meta[name="entu-case"]') as HTMLMetaElement;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function button(label: string, onClick: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const element = make("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", onClick);
  return element;
}

const rendered = new WeakMap<Element, string>();

/** Whether `data` differs from what this element was last drawn from. */
export function isNew(element: Element, data: unknown): boolean {
  const signature = JSON.stringify(data);
  if (rendered.get(element) === signature) return false;
  rendered.set(element, signature);
  return true;
}

/** Fills an element again only if `data` has changed, so that focus stays and no layout is spent. */
export function fill(element: Element, data: unknown, children: () => (Node | string)[]): void {
  if (isNew(element, data)) element.replaceChildren(...children());
}

export function setText(element: Element, text: string): void {
  const only = element.firstChild;
  // Changing a text node costs less than replacing it.
  if (text && only instanceof Text && !only.nextSibling) {
    if (only.data !== text) only.data = text;
  } else if (text || only) element.textContent = text;
}

export function show(element: Element, isShown: boolean): void {
  element.toggleAttribute("hidden", !isShown);
}

/** Makes these the children, and leaves alone those already in place. */
export function arrange(parent: Element, children: Element[]): void {
  if (parent.childElementCount === children.length && children.every((child, at) => parent.children[at] === child))
    return;
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

export function setOptions(select: HTMLSelectElement, choices: Pairs, value: string): void {
  fill(select, choices, () => choices.map(([id, label]) => make("option", { value: id }, label)));
  if (select.value !== value) select.value = value;
}

export const SUBSCRIPTS = /(?<=\bC)(r|min|max)\b/;

/** Text with the subscripts of Cr, Cmin and Cmax lowered. */
export function withSubscripts(text: string): (Node | string)[] {
  return text.split(SUBSCRIPTS).map((part, index) => (index % 2 ? make("sub", {}, part) : part));
}

const rules = new Map<string, CSSStyleDeclaration>();

/** Styles set at run time. A style attribute would be saved with the page, and then break its policy. */
export function styleOf(selector: string): CSSStyleDeclaration {
  let style = rules.get(selector);
  if (!style) {
    const sheet = document.querySelector("style")?.sheet as CSSStyleSheet;
    style = (sheet.cssRules[sheet.insertRule(`${selector} {}`, sheet.cssRules.length)] as CSSStyleRule).style;
    rules.set(selector, style);
  }
  return style;
}

/** Keeps an element at its present height while it has less to show, so that the page does not jump. */
export function holdHeight(element: HTMLElement, isHeld: boolean): void {
  const selector = `#${element.id}`;
  if (isHeld === Boolean(rules.get(selector)?.minHeight)) return;
  styleOf(selector).minHeight = isHeld ? `${element.getBoundingClientRect().height}px` : "";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
