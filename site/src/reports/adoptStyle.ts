const adopted = new Set<string>();

/** Gives the page a style that is kept as text, once. */
export function adoptStyle(style: string): void {
  if (adopted.has(style)) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(style);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  adopted.add(style);
}
