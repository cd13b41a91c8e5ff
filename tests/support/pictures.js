import jsQR from "jsqr";
import { PNG } from "pngjs";

/** Reads a QR code from the screen's pixels, with a library that the app does not use. */
export async function readQr(locator) {
  const { data, width, height } = PNG.sync.read(await locator.screenshot());
  return jsQR(new Uint8ClampedArray(data), width, height).data;
}

/** A picture as a one-frame grey video, which Chromium can play in place of a camera. */
export function asVideo(png) {
  const picture = PNG.sync.read(png);
  const [width, height] = [1280, 960];
  const frame = Buffer.alloc(width * height * 1.5, 128);
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      frame[(y + 100) * width + x + 300] = 40 + 0.7 * picture.data[4 * (y * picture.width + x)];
    }
  }
  return Buffer.concat([Buffer.from(`YUV4MPEG2 W${width} H${height} F10:1 Ip A1:1 C420jpeg\nFRAME\n`), frame]);
}
