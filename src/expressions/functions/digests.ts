import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';

/** Loaded only for scripts that hash; see `loadLibrariesFor`. */
export const DIGESTS: Record<string, ((bytes: Uint8Array) => Uint8Array) | undefined> = {
  MD5: md5,
  SHA1: sha1,
  SHA224: sha224,
  SHA256: sha256,
  SHA384: sha384,
  SHA512: sha512,
};
