// The bar for what happened outside any field: a damaged link, an example that can be undone.
import { button, byId, make } from "./dom.ts";

export interface Action {
  label: string;
  run(): void;
}

/** Replaces what the bar says; with no lines it goes away. Gives a function that withdraws this notice. */
export function notify(lines: string[], action?: Action): () => void {
  const notice = make("div", { class: "notice" }, make("p", {}, lines.join(" ")));
  const withdraw = (): void => notice.remove();
  const act = (): void => {
    withdraw();
    action?.run();
    byId("main").focus({ preventScroll: true });
  };
  notice.append(...(action ? [button(action.label, act)] : []), button("Dismiss", withdraw));
  byId("notices").replaceChildren(...(lines.length > 0 ? [notice] : []));
  return withdraw;
}
