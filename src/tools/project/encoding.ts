// Gives a file's new text the encoding and the byte-order mark that the file has.

const ENCODINGS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
];

/** Nothing, if no encoding gives back the file's bytes from the text that was read of it. */
export const encodeLike = (bytes: Buffer, read: string, text: string): Buffer | undefined =>
  ENCODINGS.find((encode) => encode(read).equals(bytes))?.(text);
