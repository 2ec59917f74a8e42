import { encodings } from "entu-web";

/** Enough of a file's start to tell its encoding. */
export const SNIFFED_BYTES = 512;

/** The encodings to try for a file. It throws for a workbook or a file too large, before the rest is read. */
export function encodingsOf(start: Uint8Array, size: number): string[] {
  return encodings(start.subarray(0, SNIFFED_BYTES), size);
}

export function decodeTable(bytes: Uint8Array): string {
  const [first, fallback] = encodingsOf(bytes, bytes.length);
  try {
    return new TextDecoder(first, { fatal: fallback !== undefined }).decode(bytes);
  } catch {
    // Streaming keeps Node from taking Windows-1252 for Latin-1.
    return new TextDecoder(fallback).decode(bytes, { stream: true });
  }
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> }).fromBase64;
  if (native) return native(text);
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}
