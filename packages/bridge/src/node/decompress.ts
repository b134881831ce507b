import { promisify } from "node:util";
import { brotliDecompress, gunzip, gunzipSync, inflate, inflateRaw } from "node:zlib";

type Decode = (bytes: Uint8Array, limit: { maxOutputLength: number }) => Uint8Array | Promise<Uint8Array>;

/** Up to here, handing the work to another thread costs more than doing it, and it cannot grow past 16 MB. */
const SMALL_BYTES = 16_384;
const MAX_CODINGS = 5;

const gzip: Decode = (bytes, limit) => (bytes.length > SMALL_BYTES ? promisify(gunzip) : gunzipSync)(bytes, limit);

const DECODERS = new Map<string, Decode>([
  ["gzip", gzip],
  ["x-gzip", gzip],
  // Some servers leave out the zlib wrapper, whose first byte ends in 8.
  ["deflate", (bytes, limit) => promisify((bytes[0]! & 15) === 8 ? inflate : inflateRaw)(bytes, limit)],
  ["br", (bytes, limit) => promisify(brotliDecompress)(bytes, limit)],
]);

/** In the order to apply them. As in fetch, a body with a coding that is not known is left as it came. */
export function decodersOf(contentEncoding: string): Decode[] | undefined {
  const codings = contentEncoding.toLowerCase().split(",");
  const decoders = codings.map((coding) => DECODERS.get(coding.trim())).reverse();
  return decoders.length <= MAX_CODINGS && decoders.every((decode) => decode !== undefined) ? decoders : undefined;
}

/** Undefined when the result would be over `maxBytes`. */
export async function decompress(
  bytes: Uint8Array,
  decoders: Decode[],
  maxBytes: number,
): Promise<Uint8Array | undefined> {
  const limit = { maxOutputLength: Math.min(Math.floor(maxBytes) + 1024, 2 ** 31) };
  try {
    for (const decode of decoders) bytes = await decode(bytes, limit);
    return bytes.length > maxBytes ? undefined : bytes;
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE") return undefined;
    throw error;
  }
}
