export interface Choice {
  readonly label: string;
  /** A choice with an action leaves the dialog open. */
  readonly action?: () => void;
}

/** A paragraph, or the items of a list. */
export type Passage = string | readonly string[];

function element<Name extends keyof HTMLElementTagNameMap>(name: Name, ...children: (Node | string)[]) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

/** Resolves to the label of the choice that closed it, or to "" for Esc. The last choice has the focus. */
export function ask(title: string, passages: readonly Passage[], choices: readonly Choice[]): Promise<string> {
  const body = passages
    .filter(({ length }) => length > 0)
    .map((passage) =>
      typeof passage === "string"
        ? element("p", passage)
        : element("ul", ...passage.map((item) => element("li", item))),
    );
  const buttons = choices.map(({ label, action }, index) =>
    Object.assign(element("button", label), {
      autofocus: index === choices.length - 1,
      onclick: action ?? (() => dialog.close(label)),
    }),
  );
  const dialog = element(
    "dialog",
    element("h2", title),
    Object.assign(element("div", ...body), { tabIndex: 0 }),
    element("footer", ...buttons),
  );
  dialog.setAttribute("aria-label", title);
  // The grid listens on the window, and would take these keys for its own.
  dialog.onkeydown = (event) => event.stopPropagation();
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue);
    };
  });
}
