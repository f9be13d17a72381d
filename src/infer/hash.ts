/** Hashes only weigh evidence, so a collision costs nothing and long texts are only sampled. */
const MAX_CHARACTERS = 96;

export function hashText(text: string): number {
  const stride = Math.ceil(text.length / MAX_CHARACTERS);
  let hash = text.length;
  for (let index = text.length - 1; index >= 0; index -= stride)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

export function mix(a: number, b: number): number {
  const hash = Math.imul(Math.imul(a, 0x2c1b3c6d) + b, 0x297a2d39);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) ^ (hash >>> 13);
}
