/**
 * The page may load its own files and nothing else. The editor sets inline styles, and the sandbox for process
 * functions is WebAssembly. The built page carries this in a meta tag; `serve` also sends it, which covers the workers.
 */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
