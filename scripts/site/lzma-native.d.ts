// The part of the package that is used: it ships no types.
declare module "lzma-native" {
  export const CHECK_CRC32: number;
  export function compress(data: Buffer, options: { preset: number; check: number }): Promise<Buffer>;
}
