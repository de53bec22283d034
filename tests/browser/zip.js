/** A zip whose files are stored as they are. */
export function zip(files) {
  const crc = (bytes) => ~bytes.reduce((sum, byte) => [...Array(8)].reduce((bits) => (bits >>> 1) ^ (bits & 1 ? 0xedb88320 : 0), (sum ^ byte) >>> 0), -1);
  const words = (...values) => Buffer.from(new Uint32Array(values).buffer);
  const [entries, directory] = [[], []];
  for (const [name, bytes] of files) {
    const facts = Buffer.concat([Buffer.from([20, 0, 0, 0, 0, 0]), words(0, crc(bytes), bytes.length, bytes.length, Buffer.byteLength(name))]);
    directory.push(words(0x02014b50), Buffer.from([20, 0]), facts, Buffer.alloc(10), words(Buffer.concat(entries).length), Buffer.from(name));
    entries.push(words(0x04034b50), facts, Buffer.from(name), bytes);
  }
  const sizes = [directory, entries].map((parts) => Buffer.concat(parts).length);
  return Buffer.concat([...entries, ...directory, words(0x06054b50, 0, files.length * 0x10001, ...sizes), Buffer.alloc(2)]);
}
