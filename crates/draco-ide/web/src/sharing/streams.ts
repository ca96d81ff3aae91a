// Reading what may unpack to any size.

/** Gives nothing, and reads no further, once there is more than `limit`. */
export async function readAtMost(
  stream: ReadableStream<Uint8Array<ArrayBuffer>>,
  limit: number,
): Promise<Blob | undefined> {
  const [reader, chunks] = [stream.getReader(), [] as BlobPart[]];
  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}
