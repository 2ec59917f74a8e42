// The charts' colours and font, which the style sheet owns.

/** In the order that web/src/draw expects. */
const NAMES = "card grid quiet text main reference faint alert hot cold first second third fourth".split(" ");

export interface Palette {
  colours: Uint32Array;
  font: string;
  css(name: string): string;
}

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const palettes = new Map<string, Palette>();

/** Reading styles costs a recalculation, so each theme is read once. */
export function palette(): Palette {
  const theme = `${document.documentElement.dataset.theme} ${systemIsDark.matches}`;
  let known = palettes.get(theme);
  if (!known) {
    const style = getComputedStyle(document.documentElement);
    const values = new Map(NAMES.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
    const toNumber = (hex: string): number => Number.parseInt(hex.slice(1).replace(/^(.)(.)(.)$/, "$1$1$2$2$3$3"), 16);
    known = {
      colours: Uint32Array.from(values.values(), toNumber),
      font: style.fontFamily,
      css: (name) => values.get(name) ?? "",
    };
    palettes.set(theme, known);
  }
  return known;
}

export function onPaletteChange(redraw: () => void): void {
  systemIsDark.addEventListener("change", redraw);
}
