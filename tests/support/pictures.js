import jsQR from "jsqr";
import { PNG } from "pngjs";

/** Reads a QR code from the screen's pixels, with a library that the app does not use. */
export async function readQr(locator) {
  const { data, width, height } = PNG.sync.read(await locator.screenshot());
  return jsQR(new Uint8ClampedArray(data), width, height).data;
}

/** A white PNG with others laid on it, each as `{ png, left, top }`. */
export function collage(width, height, parts) {
  const whole = new PNG({ width, height });
  whole.data.fill(255);
  for (const { png, left, top } of parts) {
    const part = PNG.sync.read(png);
    PNG.bitblt(part, whole, 0, 0, part.width, part.height, left, top);
  }
  return PNG.sync.write(whole);
}

/** Pictures of one size as a grey video of ten frames a second, which Chromium can play in place of a camera. */
export function asVideo(pngs) {
  const { width, height } = PNG.sync.read(pngs[0]);
  const frame = (png) => {
    const { data } = PNG.sync.read(png);
    const planes = Buffer.alloc(width * height * 1.5, 128);
    for (let pixel = 0; pixel < width * height; pixel++) planes[pixel] = 40 + 0.7 * data[4 * pixel];
    return [Buffer.from("FRAME\n"), planes];
  };
  return Buffer.concat([
    Buffer.from(`YUV4MPEG2 W${width} H${height} F10:1 Ip A1:1 C420jpeg\n`),
    ...pngs.flatMap(frame),
  ]);
}
