export interface Query {
  selector: string;
  /** A whole name, or a regular expression's source and flags. */
  name: string | [string, string];
}

/**
 * Runs in the page, so it may use nothing from outside itself. Gives the first element that is showing and has the
 * name, as a screen reader hears it or as it is written. Mathematical italics count as plain letters.
 */
export function locate({ selector, name }: Query): Element | null {
  const tidy = (text: string) => text.normalize("NFKC").replace(/\s+/g, " ").trim();
  const fits = (text: string) => (typeof name === "string" ? text === tidy(name) : new RegExp(...name).test(text));

  function heard(node: Node): string {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
    if (node.getAttribute("aria-hidden") === "true") return "";
    const words = node.getAttribute("aria-label") ?? [...node.childNodes].map(heard).join("");
    return getComputedStyle(node).display === "inline" ? words : ` ${words} `;
  }

  function names(element: Element): string[] {
    const ids = element.getAttribute("aria-labelledby")?.split(" ");
    const labels = ids?.flatMap((id) => document.getElementById(id) ?? []) ?? (element as HTMLInputElement).labels;
    return [labels?.length ? [...labels].map(heard).join(" ") : heard(element), element.textContent];
  }

  const showing = (element: Element) => element.checkVisibility() && !element.closest("[inert]");
  return (
    [...document.querySelectorAll(selector)].find((each) => showing(each) && names(each).map(tidy).some(fits)) ?? null
  );
}
