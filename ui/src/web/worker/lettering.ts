// Paints text that the bundled font lacks, in the device's own fonts. crates/wasm/src/fonts.rs turns it into outlines.

/** Unicode assigns neither, so each is drawn as the browser draws a character that no font has. */
const UNASSIGNED = ["\u{378}", "\u{1FFF0}"];

export class Lettering {
  #text = "";
  #font = "";

  /** The width in pixels, or -1 if the device cannot draw the text. `paint` then paints this text. */
  measure(text: string, pixelsPerEm: number): number {
    [this.#text, this.#font] = [text, `${pixelsPerEm}px serif`];
    const context = this.#context(1, 1);
    if (!context) return -1;
    const extent = (character: string) => {
      const it = context.measureText(character);
      return [it.width, it.actualBoundingBoxLeft, it.actualBoundingBoxRight, it.actualBoundingBoxAscent].join();
    };
    const boxes = UNASSIGNED.map(extent);
    const characters = text.match(/\P{Default_Ignorable_Code_Point}/gu) ?? [];
    return characters.some((character) => boxes.includes(extent(character))) ? -1 : context.measureText(text).width;
  }

  /** Red, green, blue and alpha, with the left end of the baseline at `x` and `y`. */
  paint(x: number, y: number, width: number, height: number): ArrayLike<number> {
    const context = this.#context(width, height);
    context?.fillText(this.#text, x, y);
    return context?.getImageData(0, 0, width, height).data ?? [];
  }

  /** Safari has no canvas in a worker before 16.4. */
  #context(width: number, height: number): OffscreenCanvasRenderingContext2D | null {
    if (typeof OffscreenCanvas === "undefined") return null;
    const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    return context && Object.assign(context, { font: this.#font, textAlign: "left" });
  }
}
