/** Pictures as RGBA pixels: the one that the page draws, and the user's own. */
import { InputError } from "@agcodes/finite-fields";
import { PICTURE } from "../../model/picture-codes.js";
import { excerpt } from "../../model/problem.js";

const { width, height } = PICTURE;
const FILE_MEGABYTES = 25;

function painted(paint: (context: OffscreenCanvasRenderingContext2D) => void): Uint8ClampedArray {
  const context = new OffscreenCanvas(width, height).getContext("2d");
  if (!context) throw new Error("this browser gives the page no canvas");
  paint(context);
  return context.getImageData(0, 0, width, height).data;
}

/** A sailing boat at sunset. Its smooth sky shows every wrong pixel. */
export function drawnPicture(): Uint8ClampedArray {
  return painted((context) => {
    const gradient = (from: number, to: number, colours: readonly string[]): CanvasGradient => {
      const shades = context.createLinearGradient(0, from, 0, to);
      for (const [i, colour] of colours.entries()) shades.addColorStop(i / (colours.length - 1), colour);
      return shades;
    };
    const shapes: [string | CanvasGradient, string][] = [
      [gradient(0, 82, ["#1d2f6f", "#6a5ca8", "#f08a76", "#ffd98e"]), "M0 0H160V82H0Z"],
      ["#fff4cf", "M95 66a17 17 0 1 0 34 0a17 17 0 1 0-34 0"],
      ["#84578f", "M0 82V58L14 47 27 59 41 52 66 74 82 82ZM124 82 143 66 151 70 160 62V82Z"],
      ["#4a3a74", "M0 82V70L11 64 30 76 44 82Z"],
      [gradient(82, 120, ["#e59a80", "#47558f", "#14264f"]), "M0 82H160V120H0Z"],
      ["#ffe9b3", "M97 84h30v2H97ZM101 89h22v2h-22ZM104 94h16v1h-16ZM107 99h10v1h-10ZM110 104h5v1h-5Z"],
      ["#fffaf0", "M58 36Q76 62 81 92H58Z"],
      ["#e8452c", "M55 44V92H33Q47 72 55 44Z"],
      ["#101a38", "M56 32h1.5v63H56ZM31 95H85Q81 105 72 105H42Q35 103 31 95Z"],
      ["#101a38", "M100 25q4-4 8 0q4-4 8 0q-4-2-8 2q-4-4-8-2ZM122 36q3-3 6 0q3-3 6 0q-3-1.5-6 2q-3-3.5-6-2Z"],
    ];
    for (const [fill, outline] of shapes) {
      context.fillStyle = fill;
      context.fill(new Path2D(outline));
    }
  });
}

/** The middle of a picture file, scaled to cover the frame. */
export async function pictureOfFile(file: File): Promise<Uint8ClampedArray> {
  if (file.size > FILE_MEGABYTES * 1e6) {
    throw new InputError(`expected a picture of at most ${FILE_MEGABYTES} MB, got ${Math.ceil(file.size / 1e6)} MB`);
  }
  const image = await createImageBitmap(file).catch(() => {
    throw new InputError(`expected a picture such as a PNG or JPEG file, got ${excerpt(file.name)}, which is none`);
  });
  const scale = Math.max(width / image.width, height / image.height);
  const [across, down] = [scale * image.width, scale * image.height];
  return painted((context) => {
    context.fillStyle = "#fff";
    context.fillRect(0, 0, width, height);
    context.imageSmoothingQuality = "high";
    context.drawImage(image, (width - across) / 2, (height - down) / 2, across, down);
    image.close();
  });
}
