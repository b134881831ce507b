function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** The service's Markdown is one fenced block, then prose with code spans. All of it goes in as text. */
export function renderHover(markdown: string): HTMLElement {
  const [, , code, prose = markdown] = /^(`{3,})\w*\n([^]*?)\n\1(?:\n+|$)([^]*)$/.exec(markdown) ?? [];
  const hover = element("div");
  hover.className = "hover";
  if (code) hover.append(element("pre", code));
  if (prose) hover.append(element("p", ...prose.split("`").map((part, n) => (n % 2 ? element("code", part) : part))));
  return hover;
}
