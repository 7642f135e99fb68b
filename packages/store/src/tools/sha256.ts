// SHA-256, as FIPS 180-4 defines it. The one that Node and browsers share is asynchronous, and tools are listed at once.

function firstPrimes(count: number): number[] {
  const primes: number[] = [];
  for (let number = 2; primes.length < count; number++) {
    if (primes.every((prime) => number % prime !== 0)) primes.push(number);
  }
  return primes;
}

const fractionBits = (root: number): number => ((root % 1) * 2 ** 32) | 0;

const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by));

/** The bytes, a one bit, zeros and the length in bits, as whole blocks of 64 bytes. */
function padded(bytes: Uint8Array): DataView {
  const blocks = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  blocks.set(bytes);
  blocks[bytes.length] = 0x80;
  const view = new DataView(blocks.buffer);
  view.setBigUint64(blocks.length - 8, BigInt(bytes.length * 8));
  return view;
}

function scheduleAt(message: DataView, offset: number): number[] {
  const words = Array.from({ length: 16 }, (_, at) => message.getInt32(offset + at * 4));
  const back = (count: number): number => words.at(-count) as number;
  while (words.length < 64) {
    const early = rotate(back(15), 7) ^ rotate(back(15), 18) ^ (back(15) >>> 3);
    const late = rotate(back(2), 17) ^ rotate(back(2), 19) ^ (back(2) >>> 10);
    words.push((back(16) + early + back(7) + late) | 0);
  }
  return words;
}

function round([a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0]: number[], input: number): number[] {
  const first = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + input;
  const second = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
  return [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g];
}

/** The digest of a text's UTF-8, in hexadecimal. */
export function sha256(text: string): string {
  const primes = firstPrimes(64);
  const constants = primes.map((prime) => fractionBits(Math.cbrt(prime)));
  const message = padded(new TextEncoder().encode(text));
  let hash = primes.slice(0, 8).map((prime) => fractionBits(Math.sqrt(prime)));
  for (let offset = 0; offset < message.byteLength; offset += 64) {
    const inputs = scheduleAt(message, offset).map((word, at) => word + (constants[at] as number));
    const mixed = inputs.reduce(round, hash);
    hash = hash.map((word, at) => (word + (mixed[at] as number)) | 0);
  }
  return hash.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
