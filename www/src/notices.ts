// The bar for what happened outside any field: a damaged link, an example that can be undone.
import { button, byId, make } from "./dom.ts";

export interface Action {
  label: string;
  run(): void;
}

/** Replaces what the bar says. With no lines it goes away. */
export function notify(lines: string[], action?: Action): void {
  const bar = byId("notices");
  const dismiss = (): void => bar.replaceChildren();
  dismiss();
  if (lines.length === 0) return;
  const act = (): void => {
    dismiss();
    action?.run();
    byId("main").focus({ preventScroll: true });
  };
  const buttons = [...(action ? [button(action.label, act)] : []), button("Dismiss", dismiss)];
  bar.append(make("div", { class: "notice" }, make("p", {}, lines.join(" ")), ...buttons));
}
